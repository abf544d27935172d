import { clamp } from '../../../common/numbers.ts';
import { requireRange, textOfChars } from '../../graphics/checks.ts';
import { isRangeWithin } from '../../lang/checks.ts';
import { StringIndexOutOfBoundsException } from '../../lang/exceptions.ts';
import { required } from '../checks.ts';
import { Item } from '../items/item.ts';
import type { EntryMode } from './multi-tap.ts';
import { CONSTRAINTS } from './text-buffer.ts';
import { TextWidget } from './text-widget.ts';

const MODE_OF_SUBSET = new Map<string | null, EntryMode>([
  ['MIDP_UPPERCASE_LATIN', 'ABC'],
  ['MIDP_LOWERCASE_LATIN', 'abc'],
  ['IS_LATIN_DIGITS', '123'],
]);

/** Editable text in a form. */
export class TextField extends Item {
  static readonly ANY = CONSTRAINTS.ANY;
  static readonly EMAILADDR = CONSTRAINTS.EMAILADDR;
  static readonly NUMERIC = CONSTRAINTS.NUMERIC;
  static readonly PHONENUMBER = CONSTRAINTS.PHONENUMBER;
  static readonly URL = CONSTRAINTS.URL;
  static readonly DECIMAL = CONSTRAINTS.DECIMAL;
  static readonly CONSTRAINT_MASK = CONSTRAINTS.CONSTRAINT_MASK;
  static readonly PASSWORD = CONSTRAINTS.PASSWORD;
  static readonly UNEDITABLE = CONSTRAINTS.UNEDITABLE;
  static readonly SENSITIVE = CONSTRAINTS.SENSITIVE;
  static readonly NON_PREDICTIVE = CONSTRAINTS.NON_PREDICTIVE;
  static readonly INITIAL_CAPS_WORD = CONSTRAINTS.INITIAL_CAPS_WORD;
  static readonly INITIAL_CAPS_SENTENCE = CONSTRAINTS.INITIAL_CAPS_SENTENCE;

  /** @internal */
  declare readonly widget: TextWidget;

  constructor(label: string | null, text: string | null, maxSize: number, constraints: number) {
    super(label, new TextWidget());
    const { buffer } = this.widget;
    buffer.setMaxSize(maxSize);
    buffer.setConstraints(constraints);
    buffer.set(text ?? '');
  }

  getString(): string {
    return this.widget.buffer.contents;
  }

  setString(text: string | null): void {
    this.widget.buffer.set(text ?? '');
    this.widget.changed();
  }

  size(): number {
    return this.getString().length;
  }

  /** Copies the text to the start of `data`, and returns its length. */
  getChars(data: Uint16Array): number {
    const text = this.getString();
    requireRange(data, 0, text.length);
    for (let index = 0; index < text.length; index++) data[index] = text.charCodeAt(index);
    return text.length;
  }

  setChars(data: Uint16Array | null, offset: number, length: number): void {
    this.setString(data === null ? null : textOfChars(data, offset, length));
  }

  /** A position outside the text means its nearer end. */
  insert(text: string, position: number): void {
    required(text, 'text');
    const { buffer } = this.widget;
    const { contents, caret } = buffer;
    const at = clamp(position, 0, contents.length);
    const joined = contents.slice(0, at) + text + contents.slice(at);
    buffer.set(joined, at <= caret ? caret + text.length : caret);
    this.widget.changed();
  }

  /** Java's `insert(char[], int, int, int)`. */
  insertChars(data: Uint16Array, offset: number, length: number, position: number): void {
    this.insert(textOfChars(data, offset, length), position);
  }

  delete(offset: number, length: number): void {
    const { buffer } = this.widget;
    const { contents, caret } = buffer;
    if (!isRangeWithin(contents.length, offset, length)) {
      throw new StringIndexOutOfBoundsException(`The text has ${contents.length} characters`);
    }
    const rest = contents.slice(0, offset) + contents.slice(offset + length);
    buffer.set(rest, caret - clamp(caret - offset, 0, length));
    this.widget.changed();
  }

  getCaretPosition(): number {
    return Math.min(this.widget.buffer.caret, this.size());
  }

  getMaxSize(): number {
    return this.widget.buffer.maxSize;
  }

  /** Cuts a longer text short. */
  setMaxSize(maxSize: number): number {
    this.widget.buffer.setMaxSize(maxSize);
    this.widget.changed();
    return maxSize;
  }

  getConstraints(): number {
    return this.widget.buffer.constraints;
  }

  /** Empties a text that breaks the new constraints. */
  setConstraints(constraints: number): void {
    this.widget.buffer.setConstraints(constraints);
    this.widget.changed();
  }

  setInitialInputMode(characterSubset: string | null): void {
    this.widget.keypad.chosenMode = MODE_OF_SUBSET.get(characterSubset);
  }
}
