import { existsSync } from 'node:fs';
import { readdir, readFile, rm, rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { writeFolder, type Files } from '../../automation/runtime-files.ts';
import { RefusalError } from '../../suite/suite.ts';
import { prepareFolder } from '../output-file.ts';
import { deployedPaths, WORKER_FILE } from './offline.ts';

/** Replaces an earlier export. Any other file in `folder` is its owner's, and is never touched. */
export async function writeSite(folder: string, files: Files): Promise<void> {
  await prepareFolder(folder);
  const worker = await readFile(join(folder, WORKER_FILE), 'utf8').catch(() => '');
  const ours = new Set(deployedPaths(worker));

  for (const path of files.keys()) {
    if (!ours.has(path) && existsSync(join(folder, path))) {
      throw new RefusalError(
        `${join(folder, path)} is not from an earlier export, and would be lost. Choose another folder.`,
      );
    }
  }
  // Found by listing the folder, so that no path in the old worker can lead outside it.
  for (const entry of await readdir(folder, { recursive: true })) {
    const path = entry.replaceAll('\\', '/');
    if (ours.has(path) && !files.has(path)) await remove(folder, path);
  }
  await writeFolder(folder, files);
}

/** Removes a file, and the folders that this leaves empty. */
async function remove(root: string, path: string): Promise<void> {
  await rm(join(root, path));
  for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) {
    if ((await readdir(join(root, parent))).length > 0) return;
    await rmdir(join(root, parent));
  }
}
