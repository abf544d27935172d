import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { once } from '../../vm/runtime/replay.ts';
import { textOfChars } from '../lang/chars.ts';
import { checkSize, MAX_TEXT_LENGTH, requireNonNull } from '../lang/checks.ts';
import { repeat } from '../lang/repeat.ts';
import { IOException } from './exceptions.ts';

const CHUNK_CHARS = 4096;

/** A source of characters. Like an `InputStream`, it may block in any method. */
export abstract class Reader extends JavaObject {
  /** What Java subclasses synchronise on. */
  protected lock: object;

  constructor(lock?: object) {
    super();
    this.lock = lock === undefined ? this : requireNonNull(lock);
  }

  /** Reads up to `length` characters. Returns how many, or -1 at the end. */
  abstract readInto(buffer: Uint16Array, offset: number, length: number): number;

  abstract close(): void;

  /** The code of the next character, or -1 at the end. */
  read(): number {
    const buffer = once(() => new Uint16Array(1));
    return this.readInto(buffer, 0, 1) === -1 ? -1 : buffer[0]!;
  }

  /** All the text that is left. */
  readAll(): string {
    return repeat({ chunk: new Uint16Array(CHUNK_CHARS), text: '' }, (progress) => {
      const count = this.readInto(progress.chunk, 0, CHUNK_CHARS);
      if (count > 0) progress.text += textOfChars(progress.chunk, 0, count);
      checkSize(progress.text.length, MAX_TEXT_LENGTH);
      return count > 0;
    }).text;
  }

  skip(count: number): number {
    if (count < 0) throw new IllegalArgumentException('The count to skip is negative.');
    if (count === 0) return 0;

    const start = { chunk: new Uint16Array(Math.min(count, CHUNK_CHARS)), skipped: 0 };
    return repeat(start, (progress) => {
      const wanted = Math.min(count - progress.skipped, CHUNK_CHARS);
      const skipped = this.readInto(progress.chunk, 0, wanted);
      if (skipped === -1) return false;
      progress.skipped += skipped;
      return progress.skipped < count;
    }).skipped;
  }

  ready(): boolean {
    return false;
  }

  markSupported(): boolean {
    return false;
  }

  mark(_readLimit: number): void {
    throw new IOException('mark() not supported');
  }

  reset(): void {
    throw new IOException('reset() not supported');
  }
}
