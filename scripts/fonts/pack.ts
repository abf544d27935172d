import { constants, deflateRawSync } from 'node:zlib';
import { Interval } from '../../src/raster/text/arithmetic-coding.ts';
import { CodedGlyphs } from '../../src/raster/text/glyph-model.ts';
import { type Glyph, GLYPH_FIELDS } from '../../src/raster/text/glyph-set.ts';
import type { BdfFont, BdfGlyph } from './bdf.ts';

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

/** The form that `CodedGlyphs` reads. */
export function packBuiltInGlyphs(font: BdfFont): Buffer {
  const interval = new Interval();
  const bytes: number[] = [];
  const writeBit = (context: number, bit: number): number => {
    interval.narrow(context, bit, interval.split(context));
    for (let byte = interval.shift(); byte !== undefined; byte = interval.shift()) bytes.push(byte);
    return bit;
  };
  const glyphs = new Map([...font].map(([code, glyph]) => [code, trimToInk(glyph)]));
  new CodedGlyphs(writeBit, glyphs).walkTo(Infinity);
  return Buffer.from([...bytes, ...[24, 16, 8, 0].map((shift) => interval.low >>> shift)]);
}

function trimToInk({ advance, left, top, rows }: BdfGlyph): Glyph {
  const first = rows.findIndex((row) => row !== 0);
  if (first < 0) return { advance, left: 0, top: 0, rows: new Int32Array() };
  const indent = Math.clz32(rows.reduce((all, row) => all | row, 0));
  const inked = rows.slice(first, rows.findLastIndex((row) => row !== 0) + 1);
  return {
    advance,
    left: left + indent,
    top: top - first,
    rows: Int32Array.from(inked, (row) => row << indent),
  };
}
