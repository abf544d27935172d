import { viewOf } from '../../../common/bytes.ts';
import { IOException } from '../../../vm/runtime/exceptions.ts';

/** Reads the little-endian data types of an M3G file, and never beyond its bytes. */
export class ByteReader {
  private readonly data: Uint8Array;
  private readonly view: DataView;
  position = 0;

  constructor(data: Uint8Array) {
    this.data = data;
    this.view = viewOf(data);
  }

  get remaining(): number {
    return this.data.length - this.position;
  }

  /** Call this before making room for what a count in the file promises. */
  expect(size: number): void {
    if (size > this.remaining) {
      throw new IOException(`The data ends ${size - this.remaining} bytes too soon`);
    }
  }

  byte(): number {
    return this.view.getUint8(this.advance(1));
  }

  signedByte(): number {
    return this.view.getInt8(this.advance(1));
  }

  uint16(): number {
    return this.view.getUint16(this.advance(2), true);
  }

  int32(): number {
    return this.view.getInt32(this.advance(4), true);
  }

  uint32(): number {
    return this.view.getUint32(this.advance(4), true);
  }

  /** An unsigned integer of one, two or four bytes. */
  unsigned(size: number): number {
    if (size === 1) return this.byte();
    return size === 2 ? this.uint16() : this.uint32();
  }

  /** The format also forbids denormals and -0, but exporters write them and they do no harm. */
  float(): number {
    const value = this.view.getFloat32(this.advance(4), true);
    if (!Number.isFinite(value)) throw new IOException(`${value} is not allowed as a number`);
    return value;
  }

  floats(count: number): number[] {
    return this.repeat(count, 4, () => this.float());
  }

  vector(): [x: number, y: number, z: number] {
    return [this.float(), this.float(), this.float()];
  }

  rectangle(): [x: number, y: number, width: number, height: number] {
    return [this.int32(), this.int32(), this.int32(), this.int32()];
  }

  /** A byte that stands for 0 to 1. */
  fraction(): number {
    return this.byte() / 255;
  }

  boolean(): boolean {
    const value = this.byte();
    if (value > 1) throw new IOException(`${value} is no boolean`);
    return value === 1;
  }

  rgb(): number {
    return (this.byte() << 16) | (this.byte() << 8) | this.byte();
  }

  /** As 0xAARRGGBB. */
  rgba(): number {
    return this.rgb() | (this.byte() << 24);
  }

  string(): string {
    const end = this.data.indexOf(0, this.position);
    if (end < 0) throw new IOException('A string has no end');
    return new TextDecoder().decode(this.bytes(end + 1 - this.position).subarray(0, -1));
  }

  /** A view, not a copy. Without a `count`, the data begins with one. */
  bytes(count = this.uint32()): Uint8Array {
    return this.data.subarray(this.advance(count), this.position);
  }

  /** A count, and then that many items of at least `itemSize` bytes. */
  list<T>(itemSize: number, readItem: () => T): T[] {
    return this.repeat(this.uint32(), itemSize, readItem);
  }

  /** A count, and then that many unsigned integers of `size` bytes. */
  integers(size: number): Uint32Array {
    const count = this.uint32();
    this.expect(count * size);
    return new Uint32Array(count).map(() => this.unsigned(size));
  }

  private repeat<T>(count: number, itemSize: number, readItem: () => T): T[] {
    this.expect(count * itemSize);
    return Array.from({ length: count }, readItem);
  }

  /** Returns the position before the move. */
  private advance(size: number): number {
    this.expect(size);
    this.position += size;
    return this.position - size;
  }
}
