import { constants } from 'node:fs';
import { access, mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { RefusalError } from '../suite/suite.ts';

export async function prepareFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
  } catch (error) {
    throw new RefusalError(`Cannot write in the folder ${folder}: ${(error as Error).message}`);
  }
}

/** Makes sure that a file can be written, before a long run depends on it. */
export async function prepareFile(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (path === '' || existing?.isDirectory()) {
    throw new RefusalError(`"${path}" is not the name of a file.`);
  }
  await (existing === undefined ? prepareFolder(dirname(path)) : access(path, constants.W_OK));
}
