import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** File contents by path, with forward slashes and no leading one. */
export type Files = Map<string, Uint8Array | string>;

/** The built package. This file and its bundle both lie two folders below the package's root. */
export const DIST_FOLDER =
  process.env.MIDLET_GL_DIST ?? fileURLToPath(new URL('../../dist', import.meta.url));

/** The built browser code, which a site holds as `runtime/`. */
export const RUNTIME_FOLDER = join(DIST_FOLDER, 'runtime');

export async function readFolder(folder: string): Promise<Files> {
  const files: Files = new Map();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    files.set(relative(folder, path).replaceAll(sep, '/'), await readFile(path));
  }
  return files;
}

export function addUnder(target: Files, folder: string, files: Files): void {
  for (const [path, content] of files) target.set(`${folder}/${path}`, content);
}

export async function writeFolder(folder: string, files: Files): Promise<void> {
  for (const [path, content] of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  }
}
