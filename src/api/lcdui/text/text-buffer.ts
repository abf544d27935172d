import { clamp } from '../../../common/numbers.ts';
import { currentDevice } from '../../../device/current-device.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { checkArgument, checkBetween } from '../checks.ts';

export const CONSTRAINTS = {
  ANY: 0,
  EMAILADDR: 1,
  NUMERIC: 2,
  PHONENUMBER: 3,
  URL: 4,
  DECIMAL: 5,
  CONSTRAINT_MASK: 0xffff,
  PASSWORD: 0x10000,
  UNEDITABLE: 0x20000,
  SENSITIVE: 0x40000,
  NON_PREDICTIVE: 0x80000,
  INITIAL_CAPS_WORD: 0x100000,
  INITIAL_CAPS_SENTENCE: 0x200000,
} as const;

/** By constraint. */
const KINDS = ['text', 'email', 'numeric', 'tel', 'url', 'decimal'] as const;
export type TextKind = (typeof KINDS)[number];

const SYNTAX: Partial<Record<TextKind, RegExp>> = {
  numeric: /^-?\d+$/,
  decimal: /^-?(\d+(\.\d*)?|\.\d+)$/,
  tel: /^[\d+*#pw ()-]+$/,
};
/** What a user passes through on the way to a number. */
const BEGINNINGS: Partial<Record<TextKind, RegExp>> = { numeric: /^-$/, decimal: /^-?\.?$/ };

/** Numbers the versions of all texts on a phone, so that no two fields share one. */
export class TextRevisions {
  last = 0;
}

/** The contents of a text field, which always obey its constraints. */
export class TextBuffer {
  /** What the user sees, which may be only the beginning of a number. */
  text = '';
  caret = 0;
  maxSize = 1;
  constraints = 0;
  revision = 0;

  /** What the app sees. */
  get contents(): string {
    return this.isLegal(this.text) ? this.text : '';
  }

  get kind(): TextKind {
    return KINDS[this.constraints & CONSTRAINTS.CONSTRAINT_MASK]!;
  }

  has(modifier: keyof typeof CONSTRAINTS): boolean {
    return (this.constraints & CONSTRAINTS[modifier]) !== 0;
  }

  setConstraints(constraints: number): void {
    const isKnown = (constraints & CONSTRAINTS.CONSTRAINT_MASK) < KINDS.length;
    checkArgument(isKnown, 'constraints', constraints);
    this.constraints = constraints;
    this.update(this.contents, this.caret);
  }

  setMaxSize(maxSize: number): void {
    checkBetween(maxSize, 1, Infinity, 'maximum size');
    this.set(this.contents.slice(0, maxSize), this.caret);
    this.maxSize = maxSize;
  }

  /** A change by the app. */
  set(text: string, caret = text.length): void {
    if (text.length > this.maxSize) {
      throw new IllegalArgumentException(`The text is longer than ${this.maxSize} characters`);
    }
    if (!this.isLegal(text)) throw new IllegalArgumentException('The text breaks the constraints');
    this.update(text, caret);
  }

  /** Puts typed text in place of some characters before the caret. Returns whether it is allowed. */
  type(typed: string, replaced = 0): boolean {
    const head = this.text.slice(0, Math.max(0, this.caret - replaced)) + typed;
    const text = head + this.text.slice(this.caret);
    if (!this.allows(text)) return false;
    this.update(text, head.length);
    return true;
  }

  /** An edit made elsewhere. Of what comes before the caret, only the allowed part is taken. */
  adopt(text: string, caret: number): void {
    if (this.allows(text)) {
      this.text = text;
      this.caret = clamp(caret, 0, text.length);
      return;
    }
    const tail = text.slice(caret);
    let head = '';
    for (const character of text.slice(0, caret)) {
      if (head.length + tail.length >= this.maxSize) break;
      if (this.allows(head + character + tail)) head += character;
    }
    if (this.allows(head + tail)) this.update(head + tail, head.length);
    else this.update(this.text, this.caret);
  }

  update(text: string, caret: number): void {
    this.text = text;
    this.caret = clamp(caret, 0, text.length);
    this.revision = ++currentDevice().state(TextRevisions).last;
  }

  private allows(text: string): boolean {
    const isBeginning = BEGINNINGS[this.kind]?.test(text) ?? false;
    return text.length <= this.maxSize && (isBeginning || this.isLegal(text));
  }

  private isLegal(text: string): boolean {
    const syntax = SYNTAX[this.kind];
    if (text === '' || syntax === undefined) return true;
    const fitsInInt = this.kind !== 'numeric' || (Number(text) | 0) === Number(text);
    return syntax.test(text) && fitsInInt;
  }
}
