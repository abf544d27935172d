import { viewOf } from '../../common/bytes.ts';

const MAX_CHUNKS = 1024;

export interface Chunk {
  readonly name: string;
  /** Cut short if the file is. */
  readonly body: Uint8Array;
}

/** Bytes as ISO 8859-1 text. */
export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

/** A run of four-letter names, each with a length. RIFF's are little-endian and padded to even. */
export function readChunks(bytes: Uint8Array, layout: 'riff' | 'big-endian'): Chunk[] {
  const isRiff = layout === 'riff';
  const chunks: Chunk[] = [];
  for (let at = 0; at + 8 <= bytes.length && chunks.length < MAX_CHUNKS;) {
    const length = viewOf(bytes).getUint32(at + 4, isRiff);
    chunks.push({ name: textAt(bytes, at, 4), body: bytes.subarray(at + 8, at + 8 + length) });
    at += 8 + length + (isRiff ? length % 2 : 0);
  }
  return chunks;
}

/** Reads bytes in order. Past the end it gives zeros, so a file that is cut short still plays. */
export class ByteCursor {
  private readonly bytes: Uint8Array;
  private at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get hasMore(): boolean {
    return this.at < this.bytes.length;
  }

  peek(): number {
    return this.bytes[this.at] ?? 0;
  }

  byte(): number {
    return this.bytes[this.at++] ?? 0;
  }

  take(length: number): Uint8Array {
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  /** MIDI's number of up to four bytes, seven bits in each. */
  quantity(): number {
    let value = 0;
    for (let count = 0; count < 4; count++) {
      const byte = this.byte();
      value = (value << 7) | (byte & 0x7f);
      if (byte < 0x80) break;
    }
    return value;
  }
}
