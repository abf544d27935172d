import { JavaObject } from '../../vm/runtime/java-object.ts';
import { charsOf } from '../lang/chars.ts';
import { requireNonNull } from '../lang/checks.ts';
import { substring } from '../lang/strings.ts';

/** A sink for characters. Like an `InputStream`, it may block in any method. */
export abstract class Writer extends JavaObject {
  /** What Java subclasses synchronise on. */
  protected lock: object;

  constructor(lock?: object) {
    super();
    this.lock = lock === undefined ? this : requireNonNull(lock);
  }

  abstract writeFrom(chars: Uint16Array, offset: number, length: number): void;

  abstract flush(): void;

  abstract close(): void;

  writeChar(code: number): void {
    this.writeFrom(Uint16Array.of(code), 0, 1);
  }

  write(text: string): void {
    this.writePart(text, 0, requireNonNull(text).length);
  }

  writePart(text: string, offset: number, length: number): void {
    this.writeFrom(charsOf(substring(requireNonNull(text), offset, offset + length)), 0, length);
  }
}
