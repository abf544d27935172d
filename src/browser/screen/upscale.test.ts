import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { upscale } from './upscale.ts';

function tripled(rows: string[]) {
  const width = rows[0].length;
  const target = new Uint32Array(rows.length * width * 9);
  upscale(Uint32Array.from(Buffer.from(rows.join(''))), width, target);
  return String.fromCharCode(...target).match(new RegExp(`.{${width * 3}}`, 'g'))!;
}

const transposed = (rows: string[]) =>
  Array.from(rows[0], (_, x) => rows.map((row) => row[x]).join(''));
const mirrored = (rows: string[]) => rows.map((row) => row.split('').reverse().join(''));

describe('the pixel-art upscaler', () => {
  it('keeps straight edges and lone pixels square', () => {
    expect(tripled(['#.', '#.'])).toEqual(Array(6).fill('###...'));
    expect(tripled(['...', '.#.', '...']).slice(3, 6)).toEqual(Array(3).fill('...###...'));
  });

  it('turns a stair into a slope', () => {
    const stair = tripled(['#....', '##...', '###..', '####.', '#####']);
    const widths = stair.slice(4, 11).map((row) => row.lastIndexOf('#') + 1);
    expect(widths).toEqual([6, 7, 8, 9, 10, 11, 12]);
  });

  it('treats every direction alike', () => {
    const row = fc.string({ unit: fc.constantFrom('#', '.', 'o'), minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (rows) => {
        expect(tripled(transposed(rows))).toEqual(transposed(tripled(rows)));
        expect(tripled(mirrored(rows))).toEqual(mirrored(tripled(rows)));
      }),
      { seed: 1 },
    );
  });
});
