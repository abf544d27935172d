import { JavaObject } from '../../vm/runtime/java-object.ts';
import { checkRange, requireNonNull } from '../lang/checks.ts';
import { repeat } from '../lang/repeat.ts';
import { ByteArrayOutputStream } from './byte-array-output-stream.ts';
import { signedBytes, unsignedBytes, type Bytes } from './bytes.ts';
import { IOException } from './exceptions.ts';

const CHUNK_BYTES = 8192;

/**
 * A source of bytes. Any method of any stream may block, so library code that makes two calls wraps
 * each in `once`, or loops with `repeat`.
 */
export abstract class InputStream extends JavaObject {
  /** The next byte, from 0 to 255, or -1 at the end. */
  abstract read(): number;

  /** Reads up to `length` bytes. Returns how many, or -1 at the end. */
  readInto(buffer: Bytes, offset: number, length: number): number {
    checkRange(buffer, offset, length);
    if (length === 0) return 0;

    const { count } = repeat({ count: 0 }, (progress) => {
      const byte = progress.count === 0 ? this.read() : this.readOrEnd();
      if (byte === -1) return false;
      buffer[offset + progress.count++] = byte;
      return progress.count < length;
    });
    return count === 0 ? -1 : count;
  }

  /** Reads up to a bufferful. Returns how many bytes, or -1 at the end. */
  readBytes(buffer: Bytes): number {
    return this.readInto(signedBytes(requireNonNull(buffer)), 0, buffer.length);
  }

  /** All the bytes that are left. */
  readAll(): Uint8Array {
    const start = { chunk: new Int8Array(CHUNK_BYTES), gathered: new ByteArrayOutputStream() };
    const result = repeat(start, ({ chunk, gathered }) => {
      const count = this.readInto(chunk, 0, chunk.length);
      if (count > 0) gathered.writeFrom(chunk, 0, count);
      return count > 0;
    });
    return unsignedBytes(result.gathered.toByteArray());
  }

  skip(count: number): number {
    return repeat({ skipped: 0 }, (progress) => {
      if (progress.skipped >= count || this.read() < 0) return false;
      progress.skipped += 1;
      return true;
    }).skipped;
  }

  available(): number {
    return 0;
  }

  /**
   * Resolves once `count` bytes can be read without waiting, or the stream has ended. A TypeScript
   * app awaits this before it reads from the network; `Infinity` waits for the end.
   */
  whenAvailable(_count = 1): Promise<void> {
    return Promise.resolve();
  }

  close(): void {}

  mark(_readLimit: number): void {}

  reset(): void {
    throw new IOException('mark/reset not supported');
  }

  markSupported(): boolean {
    return false;
  }

  /** @internal Whether `read` is sure neither to block nor to call the app, so needs no journal. */
  readsAtOnce(): boolean {
    return false;
  }

  /** After the first byte of a run, the specification has a failure count as the end. */
  private readOrEnd(): number {
    try {
      return this.read();
    } catch (error) {
      if (error instanceof IOException) return -1;
      throw error;
    }
  }
}
