import { viewOf } from '../../common/bytes.ts';

/** A class file that cannot be read. The message completes "The class file …". */
export class ClassFormatError extends Error {}

/** Reads big-endian values, and refuses to read past the end. */
export class ByteReader {
  position = 0;
  readonly bytes: Uint8Array;
  readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
  }

  /** Steps over some bytes, and returns where they start. */
  skip(length: number): number {
    const start = this.position;
    if (length < 0 || start + length > this.bytes.length)
      throw new ClassFormatError('is cut short');
    this.position += length;
    return start;
  }

  u8(): number {
    return this.view.getUint8(this.skip(1));
  }

  i8(): number {
    return this.view.getInt8(this.skip(1));
  }

  u16(): number {
    return this.view.getUint16(this.skip(2));
  }

  i16(): number {
    return this.view.getInt16(this.skip(2));
  }

  i32(): number {
    return this.view.getInt32(this.skip(4));
  }

  slice(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.position);
  }

  /** A 16-bit count, then that many items. */
  list<T>(readItem: () => T): T[] {
    const items: T[] = [];
    for (let count = this.u16(); count > 0; count--) items.push(readItem());
    return items;
  }
}
