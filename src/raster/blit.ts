import { type Brush, createBrush } from './brush.ts';
import { blendRows, copyRows, copyWideRows } from './rows.ts';
import { type Rectangle, Surface } from './surface.ts';
import { FLIP_X, FLIP_Y, swapsAxes } from './transform.ts';

/** Takes the source as it is, alpha included. The fastest way to draw an opaque picture. */
export const COPY = 0;
/** Takes the source's colours and makes them opaque. */
export const IGNORE_ALPHA = 1;
/** Composites the source over the destination. */
export const BLEND = 2;
export type BlitMode = typeof COPY | typeof IGNORE_ALPHA | typeof BLEND;

/** From this width on, the engine's own copy of a row pays for the view that it needs. */
const NATIVE_COPY_WIDTH = 48;

/**
 * Draws a block of pixels, transformed, with the top left of the result at (x, y). The block starts
 * at `offset` in `source`, and each row `stride` after the last. It takes no record, as games call
 * it thousands of times in a frame.
 */
export function blit(
  brush: Brush,
  source: Uint32Array,
  offset: number,
  stride: number,
  width: number,
  height: number,
  transform: number,
  x: number,
  y: number,
  mode: BlitMode,
): void {
  const swapped = swapsAxes(transform);
  const left = Math.max(x, brush.left);
  const top = Math.max(y, brush.top);
  const columns = Math.min(x + (swapped ? height : width), brush.right) - left;
  const rows = Math.min(y + (swapped ? width : height), brush.bottom) - top;
  if (columns <= 0 || rows <= 0) return;

  const alongRow = transform & FLIP_X ? -1 : 1;
  const alongColumn = transform & FLIP_Y ? -stride | 0 : stride;
  const stepX = swapped ? alongColumn : alongRow;
  const stepY = swapped ? alongRow : alongColumn;
  let from = offset + Math.imul(left - x, stepX) + Math.imul(top - y, stepY);
  if (transform & FLIP_X) from += width - 1;
  if (transform & FLIP_Y) from += Math.imul(height - 1, stride);

  const { surface } = brush;
  const to = top * surface.width + left;
  if (mode === BLEND) {
    blendRows(surface, to, columns, rows, source, from, stepX, stepY);
  } else if (mode === COPY && stepX === 1 && columns >= NATIVE_COPY_WIDTH) {
    copyWideRows(surface, to, columns, rows, source, from, stepY);
  } else {
    copyRows(surface, to, columns, rows, source, from, stepX, stepY, mode === IGNORE_ALPHA);
  }
}

/** A new surface with a transformed copy of `area`, which lies inside `source`. */
export function extract(source: Surface, area: Rectangle, transform: number): Surface {
  const { width, height } = area;
  const copy = swapsAxes(transform) ? new Surface(height, width) : new Surface(width, height);
  const offset = area.y * source.width + area.x;
  const pixels = source.readPixels();
  blit(createBrush(copy), pixels, offset, source.width, width, height, transform, 0, 0, COPY);
  return copy;
}

/** The same memory as Java's `int[]`, in the type that keeps the loops here monomorphic. */
export function asPixels(values: Int32Array | Uint32Array): Uint32Array {
  return new Uint32Array(values.buffer, values.byteOffset, values.length);
}
