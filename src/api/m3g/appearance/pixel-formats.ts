// Every Image2D is kept as RGBA bytes. Channels that its format lacks are 255.
import { brightness } from '../../../raster/color.ts';
import type { Numbers } from '../numbers.ts';

export const PixelFormat = {
  ALPHA: 96,
  LUMINANCE: 97,
  LUMINANCE_ALPHA: 98,
  RGB: 99,
  RGBA: 100,
} as const;

interface Layout {
  readonly size: number;
  /** For red, green, blue and alpha, the byte of a pixel that gives it. */
  readonly sources: readonly (number | undefined)[];
}

const LAYOUTS: Readonly<Record<number, Layout>> = {
  [PixelFormat.ALPHA]: { size: 1, sources: [undefined, undefined, undefined, 0] },
  [PixelFormat.LUMINANCE]: { size: 1, sources: [0, 0, 0, undefined] },
  [PixelFormat.LUMINANCE_ALPHA]: { size: 2, sources: [0, 0, 0, 1] },
  [PixelFormat.RGB]: { size: 3, sources: [0, 1, 2, undefined] },
  [PixelFormat.RGBA]: { size: 4, sources: [0, 1, 2, 3] },
};

export function bytesPerPixel(format: number): number {
  return LAYOUTS[format]!.size;
}

/** Fills `rgba` from the pixels of `bytes` that begin with pixel `first`. */
export function expandPixels(
  format: number,
  bytes: Numbers,
  first: number,
  rgba: Uint8Array,
): void {
  const { size, sources } = LAYOUTS[format]!;
  sources.forEach((source, channel) => {
    if (source === undefined) return;
    for (let to = channel, from = first * size + source; to < rgba.length; to += 4, from += size) {
      rgba[to] = bytes[from]!;
    }
  });
}

/** Fills `rgba` with the palette's entry for each index. Entries that are missing are white. */
export function expandPalette(
  format: number,
  indices: Numbers,
  palette: Numbers,
  rgba: Uint8Array,
): void {
  const entryCount = Math.min(256, Math.floor(palette.length / bytesPerPixel(format)));
  const entries = new Uint32Array(256).fill(0xffffffff);
  expandPixels(format, palette, 0, new Uint8Array(entries.buffer, 0, 4 * entryCount));
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
  for (let i = 0; i < pixels.length; i++) pixels[i] = entries[indices[i]! & 0xff]!;
}

/** Fills `rgba` from 0xAARRGGBB pixels. A source without alpha gives its brightness to `ALPHA`. */
export function convertArgb(
  format: number,
  argb: Uint32Array,
  sourceHasAlpha: boolean,
  rgba: Uint8Array,
): void {
  const isColored = format >= PixelFormat.RGB;
  const keepsAlpha = sourceHasAlpha && LAYOUTS[format]!.sources[3] !== undefined;

  for (let i = 0, at = 0; i < argb.length; i++, at += 4) {
    const pixel = argb[i]!;
    if (isColored) {
      rgba[at] = pixel >> 16;
      rgba[at + 1] = pixel >> 8;
      rgba[at + 2] = pixel;
    } else if (format === PixelFormat.ALPHA) {
      rgba[at + 3] = brightness(pixel);
    } else {
      rgba[at] = rgba[at + 1] = rgba[at + 2] = brightness(pixel);
    }
    if (keepsAlpha) rgba[at + 3] = pixel >>> 24;
  }
}
