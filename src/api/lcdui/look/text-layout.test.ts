import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Font } from '../../graphics/font.ts';
import { shorten, wrap } from './text-layout.ts';

const font = { charWidth: () => 1, stringWidth: (text: string) => text.length } as unknown as Font;
const linesOf = (text: string, width: number, first?: number) =>
  wrap(text, font, width, first).map((line) => line.text);

describe('wrap', () => {
  it('breaks after words, hyphens and Chinese characters, and inside what is too wide', () => {
    expect(linesOf('one two three', 7)).toEqual(['one two ', 'three']);
    expect(linesOf('well-known', 7)).toEqual(['well-', 'known']);
    expect(linesOf('a 你好世界', 4)).toEqual(['a 你好', '世界']);
    expect(linesOf('abcdefg\n', 3)).toEqual(['abc', 'def', 'g', '']);
  });

  it('leaves a narrow first line empty rather than split a word', () => {
    expect(linesOf('word', 10, 2)).toEqual(['', 'word']);
  });

  it('loses nothing, and overflows only with spaces or a single character', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '-', '\n') });
    const property = fc.property(text, fc.nat(8), (whole, width) => {
      const lines = wrap(whole, font, width);
      expect(lines.map((line) => line.text + (line.isBroken ? '\n' : '')).join('')).toBe(whole);
      for (const line of lines) {
        expect(line.text.trimEnd().length).toBeLessThanOrEqual(Math.max(1, width));
      }
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('shorten', () => {
  it('keeps the first line, with dots where it is cut', () => {
    expect(shorten('one\ntwo', font, 9)).toBe('one');
    expect(shorten('abcdefghij', font, 6)).toBe('abc...');
  });
});
