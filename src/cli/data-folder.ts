/** `--data DIR` holds one zip, in the format of the player's exported saves. */
import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { RefusalError } from '../suite/suite.ts';

const SAVES_FILE = 'saves.zip';

export async function readSaves(folder: string): Promise<Uint8Array | undefined> {
  const path = join(folder, SAVES_FILE);
  try {
    return new Uint8Array(await readFile(path));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    throw new RefusalError(`${path} cannot be read: ${message}`);
  }
}

/** By a rename, so that a run that is cut short leaves the earlier saves whole. */
export async function writeSaves(folder: string, zip: Uint8Array): Promise<void> {
  const draft = join(folder, `${SAVES_FILE}.${process.pid}`);
  await writeFile(draft, zip);
  await rename(draft, join(folder, SAVES_FILE));
}
