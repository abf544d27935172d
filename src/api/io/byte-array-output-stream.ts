import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import {
  checkRange,
  checkSize,
  grownCapacity,
  MAX_BUFFER_BYTES,
  noteAllocation,
} from '../lang/checks.ts';
import { copyBytes, unsignedBytes, type Bytes } from './bytes.ts';
import { defaultEncoding } from './encodings.ts';
import { OutputStream } from './output-stream.ts';

/** Gathers what is written in an array that grows. */
export class ByteArrayOutputStream extends OutputStream {
  protected buf: Int8Array;
  protected count = 0;

  constructor(capacity = 32) {
    super();
    if (capacity < 0) throw new IllegalArgumentException(`Negative initial size: ${capacity}`);
    this.buf = new Int8Array(checkSize(capacity, MAX_BUFFER_BYTES));
    noteAllocation(capacity);
  }

  write(byte: number): void {
    if (this.count >= this.buf.length) this.grow(this.count + 1);
    this.buf[this.count++] = byte;
  }

  override writeFrom(bytes: Bytes, offset: number, length: number): void {
    checkRange(bytes, offset, length);
    if (this.count + length > this.buf.length) this.grow(this.count + length);
    copyBytes(bytes, offset, this.buf, this.count, length);
    this.count += length;
  }

  reset(): void {
    this.count = 0;
  }

  size(): number {
    return this.count;
  }

  toByteArray(): Int8Array {
    noteAllocation(this.count);
    return this.buf.slice(0, this.count);
  }

  override toString(): string {
    return defaultEncoding().decode(unsignedBytes(this.buf.subarray(0, this.count)));
  }

  /** @internal */
  override writesAtOnce(): boolean {
    return this.write === ByteArrayOutputStream.prototype.write;
  }

  private grow(needed: number): void {
    const larger = new Int8Array(grownCapacity(needed, this.buf.length * 2, MAX_BUFFER_BYTES));
    noteAllocation(larger.length);
    larger.set(this.buf);
    this.buf = larger;
  }
}
