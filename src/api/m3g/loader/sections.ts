// The container of an M3G file: an identifier, then sections that each hold a run of objects.
import { inflate } from '../../../codecs/inflate.ts';
import { IOException } from '../../../vm/runtime/exceptions.ts';
import type { Budget } from './budget.ts';
import { ByteReader } from './byte-reader.ts';

const IDENTIFIER = [0xab, 0x4a, 0x53, 0x52, 0x31, 0x38, 0x34, 0xbb, 0x0d, 0x0a, 0x1a, 0x0a];
/** The scheme, two lengths and the checksum. */
const SECTION_OVERHEAD = 13;
const UNCOMPRESSED = 0;
const ZLIB = 1;
const ZLIB_HEADER_SIZE = 2;
const HEADER_TYPE = 0;
const ADLER_MODULUS = 65521;

export interface Chunk {
  readonly type: number;
  readonly data: Uint8Array;
}

export function isM3gFile(bytes: Uint8Array): boolean {
  return IDENTIFIER.every((byte, i) => bytes[i] === byte);
}

/** The objects after the header. Bytes beyond the size that the header gives are left alone. */
export function* readChunks(bytes: Uint8Array, budget: Budget): Generator<Chunk> {
  const file = new ByteReader(bytes);
  file.bytes(IDENTIFIER.length);
  const fileSize = readHeader(readSection(file, budget));

  // Some exporters overstate the size by a few bytes, too few for a section to be missing.
  while (fileSize - file.position >= SECTION_OVERHEAD) {
    const section = readSection(file, budget);
    while (section.remaining > 0) yield { type: section.byte(), data: section.bytes() };
  }
}

/** Returns the size of the file. */
function readHeader(section: ByteReader): number {
  if (section.byte() !== HEADER_TYPE) throw new IOException('The file has no header');
  const header = new ByteReader(section.bytes());
  const [major, minor] = header.bytes(2);
  if (major !== 1) throw new IOException(`Version ${major}.${minor} of the format is unknown`);
  header.boolean(); // Whether there are external references, which will show by themselves.
  return header.uint32();
}

function readSection(file: ByteReader, budget: Budget): ByteReader {
  const start = file.position;
  const available = file.remaining;
  const fault = (what: string): IOException =>
    new IOException(`The section at byte ${start} ${what}`);

  if (available < SECTION_OVERHEAD) throw fault('is missing: the file is cut short');
  const scheme = file.byte();
  const totalLength = file.uint32();
  const length = file.uint32();
  if (scheme !== UNCOMPRESSED && scheme !== ZLIB) throw fault(`has unknown compression ${scheme}`);
  if (totalLength < SECTION_OVERHEAD) throw fault('is too short to be one');
  if (totalLength > available) throw fault(`is cut short, to ${available} of ${totalLength} bytes`);
  const stored = file.bytes(totalLength - SECTION_OVERHEAD);
  file.position = start;
  if (adler32(file.bytes(totalLength - 4)) !== file.uint32()) throw fault('fails its checksum');
  if (length === 0) return new ByteReader(new Uint8Array());

  budget.spend('bytes of memory', length);
  const objects = scheme === ZLIB ? decompress(stored, length) : stored;
  if (objects === undefined) throw fault(`does not decompress to ${length} bytes`);
  if (objects.length !== length) throw fault(`does not hold the ${length} bytes that it declares`);
  return new ByteReader(objects);
}

function decompress(stored: Uint8Array, length: number): Uint8Array | undefined {
  try {
    // One byte more than is stated shows a section that is too long.
    return inflate(stored.subarray(ZLIB_HEADER_SIZE), length + 1, stored.length);
  } catch {
    return undefined;
  }
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let i = 0; i < bytes.length; i++) {
    low = (low + bytes[i]!) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}
