import { type Brush, fillRect } from '../brush.ts';
import { blend } from '../color.ts';
import { type ExtraCell, extraAdvance } from './characters.ts';
import type { Glyph } from './glyph-set.ts';
import { advanceOf, builtInGlyphs, sizeOf, type Typeface } from './typeface.ts';

/** Gives a glyph that is not built in, or nothing while its file is on the way. */
export type ExtraGlyphs = (code: number, cell: ExtraCell) => Glyph | undefined;

/** No glyph reaches further than this from the pen, in any direction. */
const GLYPH_REACH = 32;
/** Italics lean by a pixel in every four rows. */
const SLANT_SHIFT = 2;
/** The rows of an extra glyph's cell that lie under its baseline. */
const CELL_DESCENT = 2;

/** Draws one line with its top left at (x, y). Returns false if a glyph had to be left out. */
export function drawText(
  brush: Brush,
  typeface: Typeface,
  text: string,
  x: number,
  y: number,
  extraGlyphs: ExtraGlyphs,
): boolean {
  const { height, ascent, cell } = sizeOf(typeface);
  if (y - GLYPH_REACH > brush.bottom || y + height + GLYPH_REACH < brush.top) return true;
  const glyphs = builtInGlyphs(typeface);
  const cellBaseline = y + Math.max(0, (height - cell) >> 1) + cell - CELL_DESCENT;
  let isComplete = true;
  let pen = x;

  for (let index = 0; index < text.length && pen - GLYPH_REACH < brush.right; index++) {
    const code = text.charCodeAt(index);
    const advance = advanceOf(typeface, glyphs, code);
    if (advance > 0 && pen + GLYPH_REACH > brush.left) {
      const builtIn = glyphs.get(code);
      const glyph = builtIn ?? extraGlyphs(code, cell);
      if (glyph === undefined) isComplete = false;
      else drawGlyph(brush, typeface, glyph, pen, builtIn ? y + ascent : cellBaseline);
    }
    pen += advance;
  }

  if (typeface.underlined) fillRect(brush, x, y + ascent + 1, pen - x, 1);
  return isComplete;
}

/** The hollow box that stands for a character that no font has. */
export function missingGlyph(code: number, cell: ExtraCell): Glyph {
  const advance = extraAdvance(code, cell);
  const height = cell - CELL_DESCENT - 1;
  const edge = -1 << (32 - (advance - 1));
  const sides = (1 << 31) | (edge & -edge);
  const rows = new Int32Array(height).fill(edge).fill(sides, 1, -1);
  return { advance, left: 0, top: height, rows };
}

function drawGlyph(
  brush: Brush,
  typeface: Typeface,
  glyph: Glyph,
  x: number,
  baseline: number,
): void {
  const { pixels, width } = brush.surface;
  const { left, right, alpha } = brush;
  const color = (alpha << 24) | brush.rgb;
  const top = baseline - glyph.top;
  const bottom = Math.min(top + glyph.rows.length, brush.bottom);

  for (let y = Math.max(top, brush.top); y < bottom; y++) {
    let bits = glyph.rows[y - top]!;
    // Strokes thicken to the right, except into a gap of one pixel, which would blot the letter.
    if (typeface.bold) bits |= (bits >>> 1) & ~(bits << 1);
    const start = x + glyph.left + (typeface.italic ? (baseline - 1 - y) >> SLANT_SHIFT : 0);
    while (bits !== 0) {
      const bit = Math.clz32(bits);
      bits ^= 1 << (31 - bit);
      const column = start + bit;
      if (column < left || column >= right) continue;
      const index = y * width + column;
      pixels[index] = alpha === 255 ? color : blend(color, pixels[index]!);
    }
  }
}
