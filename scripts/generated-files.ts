import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';

/** The bytes that each file should have, by its path. */
export type GeneratedFiles = Map<string, Uint8Array>;

/** Writes the files that are stale, and gives their number. With `onlyChecks`, any is an error. */
export function updateFiles(files: GeneratedFiles, onlyChecks = false): number {
  const stale = [...files].filter(
    ([file, bytes]) => !existsSync(file) || !readFileSync(file).equals(bytes),
  );
  if (onlyChecks && stale.length > 0) {
    const list = stale.map(([file]) => `\n  ${relative('.', file)}`).join('');
    throw new Error(`These files are stale. Run this again without --check.${list}`);
  }
  for (const [file, bytes] of stale) writeFileSync(file, bytes);
  return stale.length;
}
