/** A path with single forward slashes, none at either end, and no `.` or `..`. */
export function normalisePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

export function baseNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** Finds files as phones did: by the exact name, then with slashes mended, then in any case. */
export class PathIndex<T> {
  private readonly exact = new Map<string, T>();
  private readonly caseless = new Map<string, T>();

  /** Of two files with one path, the first stays. */
  constructor(files: Iterable<readonly [path: string, file: T]>) {
    for (const [name, file] of files) {
      const path = normalisePath(name);
      if (path === '' || this.exact.has(path)) continue;
      this.exact.set(path, file);
      if (!this.caseless.has(path.toLowerCase())) this.caseless.set(path.toLowerCase(), file);
    }
  }

  paths(): string[] {
    return [...this.exact.keys()];
  }

  find(name: string): T | undefined {
    const path = normalisePath(name);
    return this.exact.get(path) ?? this.caseless.get(path.toLowerCase());
  }
}
