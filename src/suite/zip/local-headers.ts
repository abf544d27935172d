// Lists a zip that has no sound directory, from the header in front of each file.
import {
  CENTRAL_SIGNATURE,
  LOCAL_HEADER_BYTES,
  LOCAL_SIGNATURE,
  type ZipBytes,
  type ZipEntry,
} from './entry.ts';

const SIZES_FOLLOW_DATA = 1 << 3;
const TRAILER_SIGNATURE = 0x08074b50;
/** A checksum and two sizes. */
const TRAILER_BYTES = 12;

type Sizes = Pick<ZipEntry, 'size' | 'packedSize'>;

/** If the archive is cut short, the last entry reaches beyond its end. */
export function scanLocalHeaders(zip: ZipBytes, maxEntries: number): ZipEntry[] {
  const entries: ZipEntry[] = [];
  let header = zip.nextRecord(0);
  while (header >= 0 && entries.length <= maxEntries) {
    let next = header + 1;
    if (zip.uint32(header) === LOCAL_SIGNATURE) {
      const entry = readHeader(zip, header);
      entries.push(entry);
      next = entry.start + entry.packedSize;
    }
    header = zip.nextRecord(next);
  }
  return entries;
}

function readHeader(zip: ZipBytes, header: number): ZipEntry {
  const nameStart = header + LOCAL_HEADER_BYTES;
  const nameLength = zip.uint16(header + 26);
  const flags = zip.uint16(header + 6);
  const start = Math.max(nameStart, zip.dataStart(header));
  const [size, packedSize] = zip.widen(
    [zip.uint32(header + 22), zip.uint32(header + 18)],
    nameStart + nameLength,
    zip.uint16(header + 28),
  );
  const sizes =
    flags & SIZES_FOLLOW_DATA
      ? findTrailer(zip, start)
      : { size, packedSize: Math.max(0, packedSize) };
  const name = zip.name(nameStart, nameLength);
  return {
    name,
    flags,
    method: zip.uint16(header + 8),
    year: zip.year(header + 12),
    start,
    ...sizes,
  };
}

/** A trailer's signature is optional, so it is known by giving its own distance from `start`. */
function findTrailer(zip: ZipBytes, start: number): Sizes {
  for (let record = zip.nextRecord(start); record >= 0; record = zip.nextRecord(record + 1)) {
    const signature = zip.uint32(record);
    const isHeader = signature === LOCAL_SIGNATURE || signature === CENTRAL_SIGNATURE;
    if (!isHeader && signature !== TRAILER_SIGNATURE) continue;

    const dataEnd = isHeader ? record - TRAILER_BYTES : record;
    const fields = isHeader ? dataEnd : record + 4;
    if (dataEnd >= start && zip.uint32(fields + 4) === dataEnd - start) {
      return { packedSize: dataEnd - start, size: zip.uint32(fields + 8) };
    }
  }
  return { packedSize: zip.bytes.length, size: 0 };
}
