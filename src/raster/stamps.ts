// A sprite is drawn again and again, so its pixels are sorted once: transparent ones are dropped,
// opaque ones become runs to copy, and the rest a list to blend. Drawing then decides nothing.
import { extract } from './blit.ts';
import type { Brush } from './brush.ts';
import { blend, blendWeighed, weighedGreen, weighedRedBlue } from './color.ts';
import type { Surface } from './surface.ts';
import { swapsAxes } from './transform.ts';

interface Stamp {
  /** Of the region before its transform. */
  readonly width: number;
  readonly height: number;
  /** The width of the surface that the offsets are for. */
  readonly stride: number;
  /** The start and the end of each opaque run, from the top left. */
  readonly runs: Int32Array;
  readonly opaqueColors: Uint32Array;
  readonly translucentOffsets: Int32Array;
  readonly translucentColors: Uint32Array;
  /** For each of those colours, `weighedRedBlue` and `weighedGreen`. */
  readonly redBlues: Int32Array;
  readonly greens: Int32Array;
}

interface StampCache {
  /** By the region's first pixel and its transform. */
  readonly stamps: Map<number, Stamp>;
  pixelsLeft: number;
}

/** Smaller regions gain less than finding their stamp costs, and larger ones are scenery. */
const MIN_PIXELS = 64;
const MAX_PIXELS = 128 * 128;
/** All stamps of a source cover it once for each transform at most, and never more than this. */
const MAX_PIXELS_OF_A_SOURCE = 512 * 512;

const caches = new WeakMap<Surface, StampCache>();

/** Call before changing a surface that may have been drawn by `drawStamp`. */
export function forgetStamps(source: Surface): void {
  caches.delete(source);
}

/**
 * Blends a region of a surface that does not change, as `blit` would. Returns false, having drawn
 * nothing, if the clip cuts the region or it is not worth a stamp.
 */
export function drawStamp(
  brush: Brush,
  source: Surface,
  sourceX: number,
  sourceY: number,
  width: number,
  height: number,
  transform: number,
  x: number,
  y: number,
): boolean {
  const right = x + (swapsAxes(transform) ? height : width);
  const bottom = y + (swapsAxes(transform) ? width : height);
  if (x < brush.left || y < brush.top || right > brush.right || bottom > brush.bottom) return false;
  const size = width * height;
  if (width < 0 || size < MIN_PIXELS || size > MAX_PIXELS) return false;

  const stride = brush.surface.width;
  const cache = cacheOf(source);
  const key = (sourceY * source.width + sourceX) * 8 + transform;
  let stamp = cache.stamps.get(key);
  if (stamp === undefined && cache.pixelsLeft >= size) {
    const picture = extract(source, { x: sourceX, y: sourceY, width, height }, transform);
    stamp = createStamp(picture, width, height, stride);
    cache.stamps.set(key, stamp);
    cache.pixelsLeft -= size;
  }
  if (stamp?.width !== width || stamp.height !== height || stamp.stride !== stride) return false;

  applyStamp(stamp, brush.surface.pixels, y * stride + x);
  return true;
}

function cacheOf(source: Surface): StampCache {
  let cache = caches.get(source);
  if (cache === undefined) {
    const pixelsLeft = Math.min(8 * source.width * source.height, MAX_PIXELS_OF_A_SOURCE);
    cache = { stamps: new Map(), pixelsLeft };
    caches.set(source, cache);
  }
  return cache;
}

function createStamp(picture: Surface, width: number, height: number, stride: number): Stamp {
  const runs: number[] = [];
  const translucentOffsets: number[] = [];
  const { pixels } = picture;
  pixels.forEach((color, index) => {
    const offset = Math.floor(index / picture.width) * stride + (index % picture.width);
    if (isTranslucent(color)) translucentOffsets.push(offset);
    if (!isOpaque(color)) return;
    if (runs.at(-1) === offset) runs[runs.length - 1] = offset + 1;
    else runs.push(offset, offset + 1);
  });

  const translucentColors = pixels.filter(isTranslucent);
  return {
    width,
    height,
    stride,
    runs: Int32Array.from(runs),
    opaqueColors: pixels.filter(isOpaque),
    translucentOffsets: Int32Array.from(translucentOffsets),
    translucentColors,
    redBlues: Int32Array.from(translucentColors, weighedRedBlue),
    greens: Int32Array.from(translucentColors, weighedGreen),
  };
}

function isOpaque(color: number): boolean {
  return color >>> 24 === 255;
}

function isTranslucent(color: number): boolean {
  return color >>> 24 !== 0 && !isOpaque(color);
}

function applyStamp(stamp: Stamp, pixels: Uint32Array, origin: number): void {
  const { runs, opaqueColors, translucentOffsets, translucentColors, redBlues, greens } = stamp;
  let at = 0;
  for (let run = 0; run < runs.length; run += 2) {
    const end = (origin + runs[run + 1]!) | 0;
    for (let index = (origin + runs[run]!) | 0; index < end; index++) {
      pixels[index] = opaqueColors[at]!;
      at = (at + 1) | 0;
    }
  }

  let entry = 0;
  for (; entry < translucentOffsets.length; entry++) {
    const index = (origin + translucentOffsets[entry]!) | 0;
    const under = pixels[index]! | 0;
    if (under >> 24 !== -1) break;
    pixels[index] = blendWeighed(redBlues[entry]!, greens[entry]!, under);
  }
  // Apart from the loop above, which a call would slow even if it were never made.
  for (; entry < translucentOffsets.length; entry++) {
    const index = (origin + translucentOffsets[entry]!) | 0;
    pixels[index] = blend(translucentColors[entry]! | 0, pixels[index]! | 0);
  }
}
