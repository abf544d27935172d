import { currentDevice } from '../../../device/current-device.ts';
import type { TextBuffer, TextKind } from './text-buffer.ts';

/** The time within which a second press of a key changes the letter rather than adding one. */
const TAP_INTERVAL_MS = 900;
/** By digit, after ITU-T E.161. */
const LETTERS = [
  ' 0\n',
  `.,?!1'"-@/:_()&+=%*#`,
  'abc2',
  'def3',
  'ghi4',
  'jkl5',
  'mno6',
  'pqrs7',
  'tuv8',
  'wxyz9',
];
const NUMBER_KINDS: readonly TextKind[] = ['numeric', 'decimal', 'tel'];
const PHONE_SIGNS = '+#*p';
const MODES = ['abc', 'Abc', 'ABC', '123'] as const;
export type EntryMode = (typeof MODES)[number];

/** Typing on the twelve keys: digits give letters, `*` deletes, and `#` changes the mode. */
export class MultiTap {
  /** Until it is chosen, the mode follows from the constraints. */
  chosenMode: EntryMode | undefined = undefined;
  /** The character that one more tap would replace. */
  private last: { cycle: string; index: number; time: number; revision: number } | undefined;

  modeFor(buffer: TextBuffer): EntryMode {
    if (NUMBER_KINDS.includes(buffer.kind)) return '123';
    const capitalises = buffer.has('INITIAL_CAPS_WORD') || buffer.has('INITIAL_CAPS_SENTENCE');
    return this.chosenMode ?? (capitalises ? 'Abc' : 'abc');
  }

  pressDigit(buffer: TextBuffer, digit: number): void {
    if (this.modeFor(buffer) === '123') buffer.type(String(digit));
    else this.tap(buffer, LETTERS[digit]!);
  }

  /** Holding a key turns the letter that it typed into its digit. */
  holdDigit(buffer: TextBuffer, digit: number): void {
    if (this.last?.revision === buffer.revision) buffer.type(String(digit), 1);
    this.last = undefined;
  }

  pressPound(buffer: TextBuffer): void {
    if (buffer.kind === 'tel') this.tap(buffer, PHONE_SIGNS);
    else if (NUMBER_KINDS.includes(buffer.kind)) typeSign(buffer);
    else this.chosenMode = MODES[(MODES.indexOf(this.modeFor(buffer)) + 1) % MODES.length];
  }

  private tap(buffer: TextBuffer, cycle: string): void {
    const time = currentDevice().clock.now();
    const { last } = this;
    const isAgain =
      last?.cycle === cycle &&
      last.revision === buffer.revision &&
      time - last.time < TAP_INTERVAL_MS;
    const index = isAgain ? (last.index + 1) % cycle.length : 0;
    const replaced = isAgain ? 1 : 0;
    const character = cycle[index]!;
    const isCapital = this.isCapitalAfter(buffer, buffer.text.slice(0, buffer.caret - replaced));
    const isTyped = buffer.type(isCapital ? character.toUpperCase() : character, replaced);
    this.last = isTyped ? { cycle, index, time, revision: buffer.revision } : undefined;
  }

  private isCapitalAfter(buffer: TextBuffer, before: string): boolean {
    const mode = this.modeFor(buffer);
    if (mode !== 'Abc') return mode === 'ABC';
    return (buffer.has('INITIAL_CAPS_WORD') ? /(^|\s)$/ : /(^|[.!?]\s+|\n)$/).test(before);
  }
}

/** A decimal point where one fits after a digit; otherwise the number changes its sign. */
function typeSign(buffer: TextBuffer): void {
  const { text, caret } = buffer;
  if (buffer.kind === 'decimal' && /\d/.test(text) && buffer.type('.')) return;
  if (text.startsWith('-')) buffer.update(text.slice(1), caret - 1);
  else if (text.length < buffer.maxSize) buffer.update(`-${text}`, caret + 1);
}
