import { JavaObject } from '../../vm/runtime/java-object.ts';
import { checkRange, requireNonNull } from '../lang/checks.ts';
import { repeat } from '../lang/repeat.ts';
import { signedBytes, type Bytes } from './bytes.ts';

/** A sink for bytes. Like an `InputStream`, it may block in any method. */
export abstract class OutputStream extends JavaObject {
  /** Writes the low eight bits. */
  abstract write(byte: number): void;

  writeFrom(bytes: Bytes, offset: number, length: number): void {
    checkRange(bytes, offset, length);
    if (length === 0) return;

    const signed = signedBytes(bytes);
    repeat({ count: 0 }, (progress) => {
      this.write(signed[offset + progress.count]!);
      return ++progress.count < length;
    });
  }

  writeBytes(bytes: Bytes): void {
    this.writeFrom(signedBytes(requireNonNull(bytes)), 0, bytes.length);
  }

  flush(): void {}

  close(): void {}

  /** @internal Whether `write` is sure neither to block nor to call the app, so needs no journal. */
  writesAtOnce(): boolean {
    return false;
  }
}
