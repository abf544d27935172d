import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { OutOfMemoryError } from '../../vm/runtime/exceptions.ts';
import { StringIndexOutOfBoundsException } from './exceptions.ts';
import { StringBuffer } from './string-buffer.ts';

/** Each makes one edit to a buffer, and returns the same edit of a plain string. */
const EDITS = [
  (buffer, text, _at, piece) => buffer.append(piece) && text + piece,
  (buffer, text) => buffer.appendChar(0x42f) && `${text}Я`,
  (buffer, text, at, piece) =>
    buffer.insert(at, piece) && text.slice(0, at) + piece + text.slice(at),
  (buffer, text, at) => buffer.delete(at, at + 2) && text.slice(0, at) + text.slice(at + 2),
  (buffer, text) => buffer.reverse() && text.split('').reverse().join(''),
  (buffer, text, at) => buffer.setLength(at * 2) ?? text.slice(0, at * 2).padEnd(at * 2, '\0'),
];

describe('StringBuffer', () => {
  it('holds what the same edits make of a string', () => {
    const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.string()), {
      maxLength: 12,
    });
    const agrees = fc.property(edits, (steps) => {
      const buffer = new StringBuffer();
      let text = '';
      for (const [edit, place, piece] of steps) {
        text = edit(buffer, text, place % (text.length + 1), piece);
        expect([buffer.toString(), buffer.length()]).toEqual([text, text.length]);
      }
    });
    fc.assert(agrees, { seed: 5, numRuns: 300 });
  });

  it('keeps its order over thousands of appends', () => {
    const buffer = new StringBuffer();
    const numbers = Array.from({ length: 5000 }, (_, index) => `${index},`);
    for (const piece of numbers) buffer.append(piece);
    expect(buffer.toString()).toBe(numbers.join(''));
  });

  it('grows to twice its capacity and two more', () => {
    expect(new StringBuffer().append('x'.repeat(17)).capacity()).toBe(34);
  });

  it('refuses an index beyond its length, though within its capacity', () => {
    expect(() => new StringBuffer().append('a').charAt(1)).toThrow(StringIndexOutOfBoundsException);
  });

  it('runs out of memory when it grows for ever', () => {
    const buffer = new StringBuffer().append('x');
    expect(() => {
      for (;;) buffer.append(buffer.toString());
    }).toThrow(OutOfMemoryError);
  });
});
