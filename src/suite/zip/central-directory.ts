import { CENTRAL_SIGNATURE, LOCAL_SIGNATURE, type ZipBytes, type ZipEntry } from './entry.ts';

const END_SIGNATURE = 0x06054b50;
const END_RECORD_BYTES = 22;
const CENTRAL_HEADER_BYTES = 46;

/** The entries that the directory lists, or nothing if it is missing or disagrees with the data. */
export function readCentralDirectory(zip: ZipBytes, maxEntries: number): ZipEntry[] | undefined {
  let end = zip.bytes.length - END_RECORD_BYTES;
  while (end >= 0 && zip.uint32(end) !== END_SIGNATURE) end -= 1;
  if (end < 0) return undefined;

  let header = end - zip.uint32(end + 12);
  const prefixLength = header - zip.uint32(end + 16);
  // A zip behind the start of another is a file stored in that one, whose own directory is lost.
  if (prefixLength > 0 && zip.uint32(0) === LOCAL_SIGNATURE) return undefined;

  const entries: ZipEntry[] = [];
  while (header < end && entries.length <= maxEntries) {
    const entry = readHeader(zip, header, prefixLength);
    if (entry === undefined) return undefined;
    entries.push(entry);
    const [name, extra, comment] = [28, 30, 32].map((offset) => zip.uint16(header + offset));
    header += CENTRAL_HEADER_BYTES + name! + extra! + comment!;
  }
  const isEmptyZip = end === 0;
  return entries.length > 0 || isEmptyZip ? entries : undefined;
}

function readHeader(zip: ZipBytes, header: number, prefixLength: number): ZipEntry | undefined {
  if (zip.uint32(header) !== CENTRAL_SIGNATURE) return undefined;
  const nameStart = header + CENTRAL_HEADER_BYTES;
  const nameLength = zip.uint16(header + 28);
  const [size, packedSize, offset] = zip.widen(
    [zip.uint32(header + 24), zip.uint32(header + 20), zip.uint32(header + 42)],
    nameStart + nameLength,
    zip.uint16(header + 30),
  );

  const localHeader = prefixLength + offset;
  if (zip.uint32(localHeader) !== LOCAL_SIGNATURE) return undefined;
  const start = zip.dataStart(localHeader);
  if (start + packedSize > zip.bytes.length) return undefined;
  return {
    name: zip.name(nameStart, nameLength),
    flags: zip.uint16(header + 8),
    method: zip.uint16(header + 10),
    year: zip.year(header + 14),
    size,
    packedSize,
    start,
  };
}
