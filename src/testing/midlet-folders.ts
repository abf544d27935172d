// Finds the test MIDlets: a folder each, at e2e/midlets/<area>/<name>.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const MIDLETS_ROOT = fileURLToPath(new URL('../../e2e/midlets', import.meta.url));

export interface MidletFolder {
  /** `<area>/<name>`. */
  readonly id: string;
  readonly path: string;
  readonly sources: readonly string[];
  readonly jar: string;
}

export function findMidletFolders(): MidletFolder[] {
  const folders = subfoldersOf(MIDLETS_ROOT).flatMap((area) =>
    subfoldersOf(join(MIDLETS_ROOT, area)).map((name) => {
      const path = join(MIDLETS_ROOT, area, name);
      const sources = listFiles(path).filter((file) => file.endsWith('.java'));
      return {
        id: `${area}/${name}`,
        path,
        sources: sources.map((file) => join(path, file)),
        jar: join(path, `${name}.jar`),
      };
    }),
  );
  return folders.filter((folder) => folder.sources.length > 0);
}

/** The files at any depth in a folder, if it exists: sorted, relative, with forward slashes. */
export function listFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}

function subfoldersOf(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort();
}
