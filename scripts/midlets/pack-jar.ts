import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { listFiles } from '../../src/testing/midlet-folders.ts';

/** A zip holds local time, so a local date gives the same bytes in every time zone. */
const FILE_DATE = new Date(2008, 0, 1);
const BARE_MANIFEST = 'Manifest-Version: 1.0\n';

/** The same files always give the same bytes. The manifest comes first, as jar tools expect. */
export function packJar(
  files: ReadonlyMap<string, Uint8Array>,
  manifest = BARE_MANIFEST,
): Uint8Array {
  const sorted = [...files].sort(([left], [right]) => (left < right ? -1 : 1));
  return zipSync(
    { 'META-INF/MANIFEST.MF': new TextEncoder().encode(manifest), ...Object.fromEntries(sorted) },
    { mtime: FILE_DATE, level: 9 },
  );
}

/** A jar of the files in those of the folders that exist. */
export function packFolders(folders: readonly string[], manifest?: string): Uint8Array {
  const files = new Map<string, Uint8Array>();
  for (const folder of folders) {
    for (const path of listFiles(folder)) files.set(path, readFileSync(join(folder, path)));
  }
  return packJar(files, manifest);
}
