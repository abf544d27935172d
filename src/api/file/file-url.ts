// The escaping of file URLs, after RFC 2396.

const ESCAPES = /(?:%[0-9a-f]{2})+/gi;
const NEEDS_ESCAPE = /[^\w!~*'().:@&=+$,/-]+/g;

/** Takes either form. A `%` that starts no valid escape stands for itself, as in `100%.txt`. */
export function unescapeName(name: string): string {
  return name.replace(ESCAPES, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export function escapePath(path: string): string {
  return path.replace(NEEDS_ESCAPE, (text) =>
    Array.from(new TextEncoder().encode(text), escapeByte).join(''),
  );
}

function escapeByte(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** The unescaped names in a path. An escaped slash stays inside its name, which it makes invalid. */
export function splitUrlPath(path: string): string[] {
  return path
    .split('/')
    .filter((name) => name !== '')
    .map(unescapeName);
}
