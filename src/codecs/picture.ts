/** A decoded image: 0xAARRGGBB, not premultiplied, row after row. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint32Array;
  /** Whether the file stores levels of grey rather than colours. */
  readonly isGray: boolean;
  /** Whether the file stores transparency, even if every pixel is opaque. */
  readonly hasAlpha: boolean;
}

/** Bytes that are not an image that we can read. The message names the cause. */
export class ImageFormatError extends Error {}

/** 64 MB of pixels: far more than the whole heap of any phone that ran MIDlets. */
export const MAX_IMAGE_PIXELS = 4096 * 4096;

export function allocatePixels(width: number, height: number): Uint32Array {
  if (width <= 0 || height <= 0) throw new ImageFormatError('The image has no pixels.');
  if (width * height > MAX_IMAGE_PIXELS) {
    throw new ImageFormatError(
      `An image of ${width} by ${height} is over the limit of ${MAX_IMAGE_PIXELS} pixels.`,
    );
  }
  return new Uint32Array(width * height);
}

/** Sample number `index` of a row that packs `depth` bits for each, high bits first; at most 8. */
export function packedSample(
  bytes: Uint8Array | Int8Array,
  row: number,
  index: number,
  depth: number,
): number {
  const bit = index * depth;
  return (bytes[row + (bit >> 3)]! >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** Fills `pixels` from bytes in the order red, green, blue, alpha. */
export function packRgba(rgba: Uint8Array | Uint8ClampedArray, pixels: Uint32Array): Uint32Array {
  for (let index = 0, at = 0; index < pixels.length; index++, at += 4) {
    pixels[index] =
      (rgba[at + 3]! << 24) | (rgba[at]! << 16) | (rgba[at + 1]! << 8) | rgba[at + 2]!;
  }
  return pixels;
}

/** Runs a library's decoder, and turns whatever it throws into an `ImageFormatError`. */
export function decodeWithLibrary<T>(format: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (error instanceof ImageFormatError) throw error;
    const cause = error instanceof Error ? error.message : 'unknown fault';
    throw new ImageFormatError(`The ${format} data cannot be read: ${cause}.`);
  }
}
