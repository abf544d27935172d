// Deflate's bit order and its canonical Huffman codes (RFC 1951, 3.1.1 and 3.2.2).

const MAX_CODE_BITS = 15;
/** Codes up to this length, which are nearly all that occur, are found by one look at a table. */
const QUICK_BITS = 9;
const QUICK_SIZE = 1 << QUICK_BITS;

export class DamagedStreamError extends Error {}

/** Reads each byte from its lowest bit up. */
export class BitReader {
  /** In bits. */
  private position = 0;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** At least the next 17 bits, with zeros beyond the end. */
  peek(): number {
    const { bytes, position } = this;
    const at = position >>> 3;
    if (at + 2 >= bytes.length) {
      return ((bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8)) >> (position & 7);
    }
    return (bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16)) >> (position & 7);
  }

  skip(count: number): void {
    this.position += count;
    if (this.position > this.bytes.length * 8) {
      throw new DamagedStreamError('the stream is cut short');
    }
  }

  read(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.skip(count);
    return value;
  }

  skipToByte(): void {
    this.skip(-this.position & 7);
  }

  /** Only at the start of a byte. */
  readBytes(count: number): Uint8Array {
    const start = this.position >>> 3;
    this.skip(count * 8);
    return this.bytes.subarray(start, start + count);
  }
}

/** A code that is defined again and again, so that a block allocates nothing. */
export class HuffmanCode {
  /** By the next bits: the symbol times 16 plus its code's length, or 0 for a longer code. */
  private readonly quick = new Uint16Array(QUICK_SIZE);
  /** By length: how many codes have it, the first of them, and where their symbols begin. */
  private readonly counts = new Int32Array(MAX_CODE_BITS + 1);
  private readonly firstCodes = new Int32Array(MAX_CODE_BITS + 1);
  private readonly starts = new Int32Array(MAX_CODE_BITS + 1);
  /** In the order of their codes. */
  private readonly symbols = new Uint16Array(288);

  /** `lengths` has the length of each symbol's code, or 0 if it has none. */
  define(lengths: Uint8Array): this {
    const { quick, counts, firstCodes, starts, symbols } = this;
    counts.fill(0);
    for (let symbol = 0; symbol < lengths.length; symbol++) counts[lengths[symbol]!]! += 1;
    for (let length = 1; length < MAX_CODE_BITS; length++) {
      firstCodes[length + 1] = (firstCodes[length]! + counts[length]!) << 1;
      starts[length + 1] = starts[length]! + counts[length]!;
    }

    counts.fill(0);
    quick.fill(0);
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      const length = lengths[symbol]!;
      if (length === 0) continue;
      const rank = counts[length]!++;
      symbols[starts[length]! + rank] = symbol;
      if (length > QUICK_BITS) continue;
      const first = reversed(firstCodes[length]! + rank, length);
      for (let bits = first; bits < QUICK_SIZE; bits += 1 << length) {
        quick[bits] = (symbol << 4) | length;
      }
    }
    return this;
  }

  read(reader: BitReader): number {
    const entry = this.quick[reader.peek() & (QUICK_SIZE - 1)]!;
    if (entry === 0) return this.readLong(reader);
    reader.skip(entry & 15);
    return entry >> 4;
  }

  private readLong(reader: BitReader): number {
    const bits = reversed(reader.peek(), MAX_CODE_BITS);
    for (let length = QUICK_BITS + 1; length <= MAX_CODE_BITS; length++) {
      const rank = (bits >> (MAX_CODE_BITS - length)) - this.firstCodes[length]!;
      if (rank < 0 || rank >= this.counts[length]!) continue;
      reader.skip(length);
      return this.symbols[this.starts[length]! + rank]!;
    }
    throw new DamagedStreamError('the stream has an unknown code');
  }
}

/** The lowest `count` bits, of at most 16, in the opposite order. */
function reversed(value: number, count: number): number {
  let bits = ((value & 0xaaaa) >> 1) | ((value & 0x5555) << 1);
  bits = ((bits & 0xcccc) >> 2) | ((bits & 0x3333) << 2);
  bits = ((bits & 0xf0f0) >> 4) | ((bits & 0x0f0f) << 4);
  return ((bits >> 8) | ((bits & 0xff) << 8)) >> (16 - count);
}
