import { once } from '../../vm/runtime/replay.ts';
import { doubleToLongBits, floatToIntBits, highWord, lowWord } from '../lang/bits.ts';
import { requireNonNull } from '../lang/checks.ts';
import { repeat } from '../lang/repeat.ts';
import type { Bytes } from './bytes.ts';
import type { DataOutput } from './data.ts';
import { IOException } from './exceptions.ts';
import { encodeModifiedUtf8 } from './modified-utf8.ts';
import { OutputStream } from './output-stream.ts';

export class DataOutputStream extends OutputStream implements DataOutput {
  protected out: OutputStream | null;

  constructor(sink: OutputStream | null) {
    super();
    this.out = sink;
  }

  private get sink(): OutputStream {
    return requireNonNull(this.out);
  }

  write(byte: number): void {
    this.sink.write(byte);
  }

  override writeFrom(bytes: Bytes, offset: number, length: number): void {
    this.sink.writeFrom(bytes, offset, length);
  }

  writeBoolean(value: boolean): void {
    this.write(value ? 1 : 0);
  }

  writeByte(value: number): void {
    this.write(value);
  }

  writeShort(value: number): void {
    this.writeNumber(value, 2);
  }

  writeChar(value: number): void {
    this.writeNumber(value, 2);
  }

  writeChars(text: string): void {
    if (requireNonNull(text) === '') return;
    repeat({ index: 0 }, (progress) => {
      this.writeChar(text.charCodeAt(progress.index));
      return ++progress.index < text.length;
    });
  }

  writeInt(value: number): void {
    this.writeNumber(value, 4);
  }

  writeLong(value: bigint | number): void {
    const exact = typeof value === 'bigint' ? value : BigInt(Math.trunc(value));
    this.writeNumber(highWord(exact), 4);
    this.writeNumber(lowWord(exact), 4);
  }

  writeFloat(value: number): void {
    this.writeInt(floatToIntBits(value));
  }

  writeDouble(value: number): void {
    this.writeLong(doubleToLongBits(value));
  }

  writeUTF(text: string): void {
    this.writeBytes(encodeModifiedUtf8(requireNonNull(text)));
  }

  override flush(): void {
    this.sink.flush();
  }

  override close(): void {
    try {
      once(() => this.flush());
    } catch (error) {
      // A stream that cannot be flushed must still be closed.
      if (!(error instanceof IOException)) throw error;
    }
    this.sink.close();
  }

  /** @internal */
  override writesAtOnce(): boolean {
    return this.write === DataOutputStream.prototype.write && this.sink.writesAtOnce();
  }

  private writeNumber(value: number, size: number): void {
    const isDirect = this.writesAtOnce();
    for (let shift = (size - 1) * 8; shift >= 0; shift -= 8) {
      const byte = (value >>> shift) & 0xff;
      if (isDirect) this.write(byte);
      else this.writeOnce(byte);
    }
  }

  private writeOnce(byte: number): void {
    once(() => this.write(byte));
  }
}
