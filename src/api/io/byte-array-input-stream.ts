import { clamp } from '../../common/numbers.ts';
import { checkRange, requireNonNull } from '../lang/checks.ts';
import { copyBytes, signedBytes, type Bytes } from './bytes.ts';
import { InputStream } from './input-stream.ts';

/** Reads from an array, which it does not copy. */
export class ByteArrayInputStream extends InputStream {
  protected buf: Int8Array;
  protected pos: number;
  /** The index at which the stream ends. */
  protected count: number;
  protected markedPos: number;

  constructor(bytes: Bytes, offset = 0, length = Infinity) {
    super();
    this.buf = signedBytes(requireNonNull(bytes));
    this.pos = offset;
    this.count = Math.min(offset + length, bytes.length);
    this.markedPos = offset;
  }

  read(): number {
    return this.pos < this.count ? this.buf[this.pos++]! & 0xff : -1;
  }

  override readInto(buffer: Bytes, offset: number, length: number): number {
    checkRange(buffer, offset, length);
    if (this.pos >= this.count) return -1;

    const taken = Math.min(length, this.count - this.pos);
    checkRange(this.buf, this.pos, taken);
    copyBytes(this.buf, this.pos, buffer, offset, taken);
    this.pos += taken;
    return taken;
  }

  override skip(count: number): number {
    const skipped = clamp(count, 0, this.count - this.pos);
    this.pos += skipped;
    return skipped;
  }

  override available(): number {
    return this.count - this.pos;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(_readLimit: number): void {
    this.markedPos = this.pos;
  }

  override reset(): void {
    this.pos = this.markedPos;
  }

  /** @internal */
  override readsAtOnce(): boolean {
    return this.read === ByteArrayInputStream.prototype.read;
  }
}
