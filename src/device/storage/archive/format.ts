// The zip that saves are exported as. docs/storage.md describes it.
import { crc32 } from '../../../codecs/crc32.ts';

export const ARCHIVE_FORMAT = 'midlet-gl-saves';
export const ARCHIVE_VERSION = 1;
export const INDEX_PATH = 'saves.json';
/** In the SFV format: a line for each other file, with its path and its CRC-32. */
export const CHECKSUMS_PATH = 'checksums.sfv';

export function checksumLine(path: string, bytes: Uint8Array): string {
  return `${path} ${crc32(bytes).toString(16).padStart(8, '0')}`;
}
