import { NegativeArraySizeException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { checkTextRange, copyChars, textOfChars } from './chars.ts';
import { checkSize, grownCapacity, MAX_TEXT_LENGTH, noteAllocation } from './checks.ts';
import { stringIndexOutOfRange } from './exceptions.ts';

/** A string of many pieces takes far more memory than their characters do. */
const MAX_PIECES = 256;

/**
 * Most buffers only join a few strings, which the engine does without copying. So a buffer is a
 * string until it is indexed, edited or appended to many times, and an array from then on.
 */
export class StringBuffer extends JavaObject {
  private text = '';
  private pieces = 0;
  /** Once this is set, it holds the characters and `text` does not. */
  private chars: Uint16Array | null = null;
  private size = 0;
  /** What Java would have allocated. Only `capacity` shows it. */
  private reserved: number;

  constructor(capacity = 16) {
    super();
    if (capacity < 0) throw new NegativeArraySizeException(String(capacity));
    this.reserved = checkSize(capacity, MAX_TEXT_LENGTH);
  }

  length(): number {
    return this.size;
  }

  capacity(): number {
    return this.reserved;
  }

  ensureCapacity(needed: number): void {
    if (needed <= this.reserved) return;
    this.reserved = grownCapacity(needed, (this.reserved + 1) * 2, MAX_TEXT_LENGTH);
  }

  append(text: string): this {
    const size = this.size + text.length;
    if (size > this.reserved) this.ensureCapacity(size);
    if (this.chars === null && ++this.pieces <= MAX_PIECES) this.text += text;
    else copyChars(text, this.arrayFor(size), this.size);
    this.size = size;
    return this;
  }

  appendChar(code: number): this {
    if (this.chars === null) return this.append(String.fromCharCode(code));
    this.arrayFor(this.size + 1)[this.size++] = code;
    return this;
  }

  charAt(index: number): number {
    this.checkIndex(index);
    return (this.chars ?? this.arrayFor(this.size))[index]!;
  }

  setCharAt(index: number, code: number): void {
    this.checkIndex(index);
    this.arrayFor(this.size)[index] = code;
  }

  getChars(start: number, end: number, target: Uint16Array, offset: number): void {
    checkTextRange(this.size, start, end);
    copyChars(this.slice(start, end), target, offset);
  }

  setLength(length: number): void {
    if (length < 0) throw stringIndexOutOfRange(length);
    if (length === 0 && this.chars === null) {
      this.text = '';
      this.pieces = 0;
    } else {
      this.arrayFor(length).fill(0, this.size, length);
    }
    this.size = length;
  }

  insert(offset: number, text: string): this {
    if (offset < 0 || offset > this.size) throw stringIndexOutOfRange(offset);
    const chars = this.arrayFor(this.size + text.length);
    chars.copyWithin(offset + text.length, offset, this.size);
    copyChars(text, chars, offset);
    this.size += text.length;
    return this;
  }

  delete(start: number, end: number): this {
    const stop = Math.min(end, this.size);
    checkTextRange(this.size, start, stop);
    if (stop < this.size) this.arrayFor(this.size).copyWithin(start, stop, this.size);
    this.setLength(this.size - (stop - start));
    return this;
  }

  deleteCharAt(index: number): this {
    this.checkIndex(index);
    return this.delete(index, index + 1);
  }

  reverse(): this {
    this.arrayFor(this.size).subarray(0, this.size).reverse();
    return this;
  }

  override toString(): string {
    return this.chars === null ? this.text : textOfChars(this.chars, 0, this.size);
  }

  private slice(start: number, end: number): string {
    if (this.chars === null) return this.text.substring(start, end);
    return textOfChars(this.chars, start, end - start);
  }

  private checkIndex(index: number): void {
    if (index < 0 || index >= this.size) throw stringIndexOutOfRange(index);
  }

  /** The characters, in an array with room for `needed`. */
  private arrayFor(needed: number): Uint16Array {
    if (this.chars !== null && needed <= this.chars.length) return this.chars;

    this.ensureCapacity(needed);
    const chars = new Uint16Array(this.reserved);
    noteAllocation(chars.byteLength);
    if (this.chars === null) copyChars(this.text, chars, 0);
    else chars.set(this.chars);
    this.text = '';
    this.chars = chars;
    return chars;
  }
}
