import type { Font } from '../../graphics/font.ts';

/** A line of wrapped text. `start` is its place in the whole. */
export interface Line {
  readonly text: string;
  readonly start: number;
  /** Whether a line break in the text ends it. */
  readonly isBroken: boolean;
}

const ELLIPSIS = '...';
/** Chinese and Japanese may break after any character. */
const BREAKS_AFTER = /[ \t\-/\u2e80-\u9fff\uff00-\uffef]/;

/** Text as it is shown, with one kind of line break and no tabs. */
export function displayed(text: string | null): string {
  return (text ?? '').replace(/\r\n?/g, '\n').replaceAll('\t', ' ');
}

/**
 * Breaks at word ends, and inside a word that is wider than a line. There is always a last line,
 * which may be empty. So may the first, if `firstWidth` is narrower and holds no whole word.
 */
export function wrap(text: string, font: Font, width: number, firstWidth = width): Line[] {
  const lines: Line[] = [];
  let room = firstWidth;
  let start = 0;
  let wordStart = 0;
  let used = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index]!;
    used += font.charWidth(text.charCodeAt(index));
    const isBroken = character === '\n';
    const isFull = used > room && character !== ' ' && (index > start || room < width);
    if (isBroken || isFull) {
      const end = !isBroken && (wordStart > start || room < width) ? wordStart : index;
      lines.push({ text: text.slice(start, end), start, isBroken });
      start = wordStart = isBroken ? end + 1 : end;
      index = start - 1;
      used = 0;
      room = width;
    } else if (BREAKS_AFTER.test(character)) {
      wordStart = index + 1;
    }
  }
  lines.push({ text: text.slice(start), start, isBroken: false });
  return lines;
}

/** The width that the text takes when only its own line breaks end lines. */
export function naturalWidth(text: string, font: Font): number {
  return text.split('\n').reduce((widest, line) => Math.max(widest, font.stringWidth(line)), 0);
}

/** The first line of the text, cut short with dots if it is too wide. */
export function shorten(text: string, font: Font, width: number): string {
  const line = displayed(text).trimStart().split('\n', 1)[0]!;
  if (font.stringWidth(line) <= width) return line;
  const length = charactersWithin(line, font, width - font.stringWidth(ELLIPSIS));
  return line.slice(0, length).trimEnd() + ELLIPSIS;
}

/** How many characters from the start fit in a width. */
export function charactersWithin(text: string, font: Font, width: number): number {
  let used = 0;
  for (let index = 0; index < text.length; index++) {
    used += font.charWidth(text.charCodeAt(index));
    if (used > width) return index;
  }
  return text.length;
}
