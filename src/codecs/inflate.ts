// Unpacks deflate (RFC 1951). Unlike fflate it can stop at a given length, which bounds the work
// that a hostile file causes and lets a header be read alone, and it needs no large buffer for each
// of a jar's hundreds of small files.
import { BitReader, DamagedStreamError, HuffmanCode } from './huffman.ts';

const STORED = 0;
const FIXED = 1;
const DYNAMIC = 2;
const END_OF_BLOCK = 256;
const LONGEST_MATCH_SYMBOL = 285;
const LONGEST_MATCH = 258;
/** Below this length a loop is faster than the engine's own copy. */
const NATIVE_COPY_LENGTH = 64;
const DISTANCE_SYMBOLS = 30;
/** Among the lengths of a block's codes, these and the next symbol stand for runs. */
const REPEAT_LENGTH = 16;
const FEW_ZERO_LENGTHS = 17;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

const fixedLiterals = new HuffmanCode().define(
  new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280),
);
const fixedDistances = new HuffmanCode().define(new Uint8Array(32).fill(5));
const blockLiterals = new HuffmanCode();
const blockDistances = new HuffmanCode();
const lengthsCode = new HuffmanCode();

/**
 * The first `maxBytes` of a stream, or all of a shorter one. `likelyBytes` only spares it growing
 * its buffer. Throws a `DamagedStreamError` for a fault in the part that it reads.
 */
export function inflate(packed: Uint8Array, maxBytes: number, likelyBytes = maxBytes): Uint8Array {
  const reader = new BitReader(packed);
  const output = new Output(maxBytes, Math.min(likelyBytes, maxBytes));
  let isLast = false;
  while (!isLast && output.length < maxBytes) {
    isLast = reader.read(1) === 1;
    const kind = reader.read(2);
    if (kind === STORED) {
      readStoredBlock(reader, output);
    } else if (kind === FIXED) {
      readCodedBlock(reader, output, fixedLiterals, fixedDistances);
    } else if (kind === DYNAMIC) {
      readBlockCodes(reader);
      readCodedBlock(reader, output, blockLiterals, blockDistances);
    } else {
      throw new DamagedStreamError('the stream has an unknown kind of block');
    }
  }
  const { bytes, length } = output;
  return length === bytes.length ? bytes : bytes.slice(0, length);
}

class Output {
  bytes: Uint8Array;
  length = 0;
  readonly maxBytes: number;

  constructor(maxBytes: number, capacity: number) {
    this.maxBytes = maxBytes;
    this.bytes = new Uint8Array(capacity);
  }

  /** Makes room for `count` more bytes, or as many as are wanted, and gives the new length. */
  extend(count: number): number {
    this.length = Math.min(this.length + count, this.maxBytes);
    if (this.length > this.bytes.length) this.grow();
    return this.length;
  }

  private grow(): void {
    const larger = new Uint8Array(Math.min(2 * this.length, this.maxBytes));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}

function readStoredBlock(reader: BitReader, output: Output): void {
  reader.skipToByte();
  const count = reader.read(16);
  reader.skip(16);
  const start = output.length;
  const end = output.extend(count);
  output.bytes.set(reader.readBytes(end - start), start);
}

function readCodedBlock(
  reader: BitReader,
  output: Output,
  literals: HuffmanCode,
  distances: HuffmanCode,
): void {
  while (output.length < output.maxBytes) {
    const symbol = literals.read(reader);
    if (symbol === END_OF_BLOCK) return;
    const start = output.length;
    if (symbol < END_OF_BLOCK) {
      output.extend(1);
      output.bytes[start] = symbol;
      continue;
    }

    const count =
      symbol === LONGEST_MATCH_SYMBOL ? LONGEST_MATCH : 3 + readRange(reader, symbol - 257, 2);
    const distanceSymbol = distances.read(reader);
    const distance = 1 + readRange(reader, distanceSymbol, 1);
    if (symbol > LONGEST_MATCH_SYMBOL || distanceSymbol >= DISTANCE_SYMBOLS || distance > start) {
      throw new DamagedStreamError('the stream repeats bytes that are not there');
    }
    const end = output.extend(count);
    repeat(output.bytes, start, end, distance);
  }
}

/** The bytes that are repeated may include those that this writes. */
function repeat(bytes: Uint8Array, start: number, end: number, distance: number): void {
  if (end - start < NATIVE_COPY_LENGTH) {
    for (let at = start; at < end; at++) bytes[at] = bytes[at - distance]!;
  } else if (distance === 1) {
    bytes.fill(bytes[start - 1]!, start, end);
  } else {
    const from = start - distance;
    for (let at = start; at < end; at += at - from) {
      bytes.copyWithin(at, from, Math.min(at, from + end - at));
    }
  }
}

/** A length or a distance, from 0. Each run of `2 ** runBits` symbols takes one more extra bit. */
function readRange(reader: BitReader, symbol: number, runBits: number): number {
  const extraBits = (symbol >> runBits) - 1;
  if (extraBits <= 0) return symbol;
  const run = 1 << runBits;
  return ((run | (symbol & (run - 1))) << extraBits) + reader.read(extraBits);
}

function readBlockCodes(reader: BitReader): void {
  const literalCount = 257 + reader.read(5);
  const distanceCount = 1 + reader.read(5);
  const ownLengths = new Uint8Array(CODE_LENGTH_ORDER.length);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, 4 + reader.read(4))) {
    ownLengths[symbol] = reader.read(3);
  }
  lengthsCode.define(ownLengths);

  const lengths = new Uint8Array(literalCount + distanceCount);
  for (let at = 0; at < lengths.length;) {
    const symbol = lengthsCode.read(reader);
    if (symbol < REPEAT_LENGTH) {
      lengths[at++] = symbol;
    } else if (symbol === REPEAT_LENGTH) {
      const end = at + 3 + reader.read(2);
      lengths.fill(lengths[at - 1] ?? 0, at, end);
      at = end;
    } else {
      at += symbol === FEW_ZERO_LENGTHS ? 3 + reader.read(3) : 11 + reader.read(7);
    }
  }
  blockLiterals.define(lengths.subarray(0, literalCount));
  blockDistances.define(lengths.subarray(literalCount));
}
