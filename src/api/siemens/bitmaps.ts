// Siemens' raw bitmaps: rows of packed pixels, the leftmost in the highest bits.
import { packedSample } from '../../codecs/picture.ts';
import { brightness, OPAQUE, WHITE } from '../../raster/color.ts';
import { unpackColor } from '../../raster/packed-color.ts';
import type { Surface } from '../../raster/surface.ts';
import { requireRange } from '../graphics/checks.ts';
import { createSurface } from '../graphics/image.ts';
import { requireNonNull } from '../lang/checks.ts';

export interface BitmapFormat {
  readonly depth: number;
  /** The colour of each value. */
  readonly colors: readonly number[];
}

const CLEAR = 0;
const BLACK = OPAQUE;
const CLEAR_332 = 0xc0;

export const ONE_BIT: BitmapFormat = { depth: 1, colors: [WHITE, BLACK] };
export const TWO_BITS: BitmapFormat = { depth: 2, colors: [CLEAR, WHITE, BLACK, BLACK] };
export const COLOR_332: BitmapFormat = {
  depth: 8,
  colors: Array.from({ length: 256 }, (_, value) =>
    value === CLEAR_332 ? CLEAR : unpackColor(value, [0, 3, 3, 2]),
  ),
};

export function isDark(color: number): boolean {
  return color >>> 24 !== 0 && brightness(color) < 128;
}

/** The nearest value of a black-and-white format. */
export function monochromeValue(color: number, format: BitmapFormat): number {
  if (format === ONE_BIT) return isDark(color) ? 1 : 0;
  if (color >>> 24 === 0) return 0;
  return isDark(color) ? 2 : 1;
}

/** Each row starts on a new byte, unless `bytes` is too short for that. */
export function decodeBitmap(
  bytes: Int8Array,
  offset: number,
  width: number,
  height: number,
  { depth, colors }: BitmapFormat,
): Surface {
  const paddedWidth = (Math.ceil((width * depth) / 8) * 8) / depth;
  const isPadded = (requireNonNull(bytes).length - offset) * 8 >= paddedWidth * height * depth;
  const stride = isPadded ? paddedWidth : width;
  const surface = createSurface(width, height, CLEAR);
  requireRange(bytes, offset, Math.ceil((stride * height * depth) / 8));

  const { pixels } = surface;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      pixels[y * width + x] = colors[packedSample(bytes, offset, y * stride + x, depth)]!;
    }
  }
  return surface;
}
