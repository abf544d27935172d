// A jar is untrusted, so all that is read from one has a cap. Real apps stay far below each.
const MEGABYTE = 1024 * 1024;

export const MAX_ARCHIVE_BYTES = 128 * MEGABYTE;
export const MAX_ENTRIES = 65_535;
/** For one file of an archive, unpacked. */
export const MAX_FILE_BYTES = 128 * MEGABYTE;
/** For all the files of an archive together. */
export const MAX_UNPACKED_BYTES = 512 * MEGABYTE;
/** For a JAD or a manifest. */
export const MAX_DESCRIPTOR_BYTES = MEGABYTE;
export const MAX_DESCRIPTOR_LINES = 30_000;

export function inMegabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
