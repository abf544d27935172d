import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createDecoder } from '../../src/raster/text/arithmetic-coding.ts';
import { BUILT_IN_CODES, CodedGlyphs } from '../../src/raster/text/glyph-model.ts';
import { GlyphSet } from '../../src/raster/text/glyph-set.ts';
import { packBuiltInGlyphs, packGlyphs } from './pack.ts';

const glyphs = fc.record({
  advance: fc.nat(12),
  left: fc.integer({ min: -2, max: 2 }),
  top: fc.nat(14),
  // Ink in the first column of each row, so that there is nothing to trim.
  rows: fc.array(
    fc.nat(0x7ff).map((bits) => (1 << 31) | (bits << 20)),
    { minLength: 1, maxLength: 12 },
  ),
});
const fonts = fc.array(fc.tuple(fc.constantFrom(...BUILT_IN_CODES), glyphs), {
  maxLength: 200,
  size: 'max',
});

it.each([
  ['a font file', (font) => new GlyphSet(packGlyphs(font))],
  [
    'the built-in form',
    (font) => new CodedGlyphs(createDecoder(packBuiltInGlyphs(font).toString('latin1'))),
  ],
])('reads back every glyph that was packed as %s', (_, roundTrip) => {
  const property = fc.property(fonts, (entries) => {
    const font = new Map(entries);
    const read = roundTrip(font);
    for (const code of BUILT_IN_CODES) {
      const glyph = read.get(code);
      expect(glyph && { ...glyph, rows: [...glyph.rows] }).toEqual(font.get(code));
    }
  });
  fc.assert(property, { seed: 2, numRuns: 5 });
});
