import type { Upscaler } from './screen-view.ts';

const UPSCALE_FACTOR = 3;

export const PIXEL_ART: Upscaler = { factor: UPSCALE_FACTOR, upscale };

/**
 * Triples pixel art by the Scale3x rules: a corner takes the colour of the two neighbours beside it
 * if they agree, which turns stairs into slopes. No new colour is made, so any pixel format serves.
 */
export function upscale(source: Uint32Array, width: number, target: Uint32Array): void {
  const stride = width * UPSCALE_FACTOR;
  for (let row = 0; row < source.length; row += width) {
    const above = Math.max(row - width, 0);
    const below = Math.min(row + width, source.length - width);
    let top = row * UPSCALE_FACTOR ** 2;

    for (let x = 0; x < width; x++, top += UPSCALE_FACTOR) {
      const left = Math.max(x - 1, 0);
      const right = Math.min(x + 1, width - 1);
      const centre = source[row + x]!;
      const north = source[above + x]!;
      const south = source[below + x]!;
      const west = source[row + left]!;
      const east = source[row + right]!;
      const middle = top + stride;
      const bottom = middle + stride;

      for (let i = 0; i < UPSCALE_FACTOR; i++) {
        target[top + i] = target[middle + i] = target[bottom + i] = centre;
      }
      if (north === south || west === east) continue;

      // A cut corner runs on along each side, unless the centre's colour continues there.
      const endsNorthWest = centre !== source[above + left];
      const endsNorthEast = centre !== source[above + right];
      const endsSouthWest = centre !== source[below + left];
      const endsSouthEast = centre !== source[below + right];
      if (north === west) {
        target[top] = north;
        if (endsNorthEast) target[top + 1] = north;
        if (endsSouthWest) target[middle] = north;
      }
      if (north === east) {
        target[top + 2] = north;
        if (endsNorthWest) target[top + 1] = north;
        if (endsSouthEast) target[middle + 2] = north;
      }
      if (south === west) {
        target[bottom] = south;
        if (endsSouthEast) target[bottom + 1] = south;
        if (endsNorthWest) target[middle] = south;
      }
      if (south === east) {
        target[bottom + 2] = south;
        if (endsSouthWest) target[bottom + 1] = south;
        if (endsNorthEast) target[middle + 2] = south;
      }
    }
  }
}
