import { constants, deflateRawSync } from 'node:zlib';
import { GLYPH_FIELDS } from '../../src/raster/text/glyph-set.ts';
import type { BdfFont } from './bdf.ts';

/** The form that `GlyphSet` reads. */
export function packGlyphs(font: BdfFont): Buffer {
  const codes = [...font.keys()].sort((a, b) => a - b);
  const glyphs = codes.map((code) => {
    const glyph = font.get(code)!;
    const columns = glyph.rows.reduce((all, row) => all | row, 0);
    const bytesPerRow = [24, 16, 8, 0].findLastIndex((shift) => (columns >> shift) & 0xff) + 1;
    return { ...glyph, bytesPerRow, height: glyph.rows.length };
  });

  const steps = codes.map((code, index) => code - (codes[index - 1] ?? 0));
  const bytes = [
    [codes.length, ...steps].flatMap((value) => [value & 0xff, value >> 8]),
    GLYPH_FIELDS.flatMap((field) => glyphs.map((glyph) => glyph[field])),
    glyphs.flatMap(({ rows, bytesPerRow }) =>
      rows.flatMap((row) => [row >> 24, row >> 16, row >> 8, row].slice(0, bytesPerRow)),
    ),
  ];
  return deflateRawSync(Uint8Array.from(bytes.flat()), { level: constants.Z_BEST_COMPRESSION });
}
