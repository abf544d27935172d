/** Saves as zip files. Each function resolves with what to tell the user. */
import { exportSaves, importSaves, type SaveSet } from '../../../browser/storage/saves.ts';
import { MAX_ARCHIVE_BYTES } from '../../../device/storage/archive/read.ts';
import { RefusalError } from '../../../suite/suite.ts';
import { download } from '../ui/download.ts';
import { countOf, datedName, formatBytes } from '../ui/format.ts';

/** Without a set, of all that is in use. */
export async function exportFile(title: string, set?: SaveSet): Promise<string> {
  const fileName = `${datedName(`${title} saves`, Date.now())}.zip`;
  download(fileName, await exportSaves(set));
  return `Exported “${fileName}”.`;
}

export async function importFile(file: File): Promise<string> {
  if (file.size > MAX_ARCHIVE_BYTES) {
    throw new RefusalError(`${file.name} is larger than ${formatBytes(MAX_ARCHIVE_BYTES)}.`);
  }
  const zip = new Uint8Array(await file.arrayBuffer());
  const { apps, sharedFiles, keptCopy } = await importSaves(zip, file.name);
  return [
    `Imported the saves of ${countOf(apps.length, 'app')} and ${countOf(sharedFiles, 'shared file')}.`,
    keptCopy ? 'What they replaced is kept as a copy.' : '',
    'Restart any app that is running to use them.',
  ].join(' ');
}
