import { once } from '../../vm/runtime/replay.ts';
import { intBitsToFloat, longBitsToDouble, longOfWords } from '../lang/bits.ts';
import { checkRange, requireNonNull } from '../lang/checks.ts';
import { repeat } from '../lang/repeat.ts';
import { signedBytes, type Bytes } from './bytes.ts';
import type { DataInput } from './data.ts';
import { EOFException } from './exceptions.ts';
import { InputStream } from './input-stream.ts';
import { decodeModifiedUtf8 } from './modified-utf8.ts';

export class DataInputStream extends InputStream implements DataInput {
  protected in: InputStream | null;

  constructor(source: InputStream | null) {
    super();
    this.in = source;
  }

  static readUTF(input: DataInput): string {
    const bytes = once(() => new Int8Array(requireNonNull(input).readUnsignedShort()));
    input.readFullyInto(bytes, 0, bytes.length);
    return decodeModifiedUtf8(bytes);
  }

  /** Wrapping a missing resource is allowed. Games catch the failure of the first read. */
  private get source(): InputStream {
    return requireNonNull(this.in);
  }

  read(): number {
    return this.source.read();
  }

  override readInto(buffer: Bytes, offset: number, length: number): number {
    return this.source.readInto(buffer, offset, length);
  }

  readFully(buffer: Bytes): void {
    this.readFullyInto(buffer, 0, requireNonNull(buffer).length);
  }

  readFullyInto(buffer: Bytes, offset: number, length: number): void {
    checkRange(buffer, offset, length);
    if (length === 0) return;

    const signed = signedBytes(buffer);
    repeat({ count: 0 }, (progress) => {
      const count = this.readInto(signed, offset + progress.count, length - progress.count);
      if (count < 0) throw new EOFException();
      progress.count += count;
      return progress.count < length;
    });
  }

  skipBytes(count: number): number {
    if (count <= 0) return 0;
    return repeat({ total: 0 }, (progress) => {
      const skipped = this.skip(count - progress.total);
      if (skipped <= 0) return false;
      progress.total += skipped;
      return progress.total < count;
    }).total;
  }

  readBoolean(): boolean {
    return this.readNumber(1) !== 0;
  }

  readByte(): number {
    return (this.readNumber(1) << 24) >> 24;
  }

  readUnsignedByte(): number {
    return this.readNumber(1);
  }

  readShort(): number {
    return (this.readNumber(2) << 16) >> 16;
  }

  readUnsignedShort(): number {
    return this.readNumber(2);
  }

  readChar(): number {
    return this.readNumber(2);
  }

  readInt(): number {
    return this.readNumber(4);
  }

  readLong(): bigint {
    return longOfWords(this.readNumber(4), this.readNumber(4));
  }

  readFloat(): number {
    return intBitsToFloat(this.readInt());
  }

  readDouble(): number {
    return longBitsToDouble(this.readLong());
  }

  readUTF(): string {
    return DataInputStream.readUTF(this);
  }

  override skip(count: number): number {
    return this.source.skip(count);
  }

  override available(): number {
    return this.source.available();
  }

  override whenAvailable(count = 1): Promise<void> {
    return this.source.whenAvailable(count);
  }

  override close(): void {
    this.source.close();
  }

  override mark(readLimit: number): void {
    this.source.mark(readLimit);
  }

  override reset(): void {
    this.source.reset();
  }

  override markSupported(): boolean {
    return this.source.markSupported();
  }

  /** @internal */
  override readsAtOnce(): boolean {
    return this.read === DataInputStream.prototype.read && this.source.readsAtOnce();
  }

  private readNumber(size: number): number {
    const direct = this.readsAtOnce() ? this.in : null;
    let value = 0;
    for (let index = 0; index < size; index++) {
      const byte = direct === null ? this.readOnce() : direct.read();
      if (byte < 0) throw new EOFException();
      value = (value << 8) + byte;
    }
    return value | 0;
  }

  private readOnce(): number {
    return once(() => this.read());
  }
}
