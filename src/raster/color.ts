// Colours are 0xAARRGGBB, not premultiplied. Results are signed, as Java's `int` is.

export const OPAQUE = 0xff000000 | 0;
export const WHITE = 0xffffffff | 0;
export const RGB_MASK = 0xffffff;

export function argb(alpha: number, red: number, green: number, blue: number): number {
  return (alpha << 24) | (red << 16) | (green << 8) | blue;
}

/** Brightness from 0 to 255, by the weights of ITU-R BT.601. A grey gives its own level. */
export function brightness(color: number): number {
  return (((color >> 16) & 0xff) * 77 + ((color >> 8) & 0xff) * 150 + (color & 0xff) * 29) >> 8;
}

/** Porter and Duff's "source over destination", rounded to the nearest level. */
export function blend(source: number, destination: number): number {
  if (destination >> 24 !== -1) return blendOverTranslucent(source, destination);
  return blendWeighed(weighedRedBlue(source), weighedGreen(source), destination);
}

/** The source's share of the red and blue of a blend, which take one multiplication together. */
export function weighedRedBlue(source: number): number {
  return (Math.imul(source & 0xff00ff, source >>> 24) + 0x800080) | 0;
}

/** The source's share of the green of a blend, and in the low byte the destination's weight. */
export function weighedGreen(source: number): number {
  const alpha = source >>> 24;
  return (Math.imul(source & 0xff00, alpha) + 0x8000) | (255 - alpha);
}

/** `blend` over an opaque colour. Adding x >> 8 turns a division by 256 into one by 255. */
export function blendWeighed(
  sourceRedBlue: number,
  sourceGreen: number,
  destination: number,
): number {
  const rest = sourceGreen & 0xff;
  const redBlue = (sourceRedBlue + Math.imul(destination & 0xff00ff, rest)) | 0;
  const green = (sourceGreen + Math.imul(destination & 0xff00, rest)) >> 8;
  return (
    0xff000000 |
    (((redBlue + ((redBlue >> 8) & 0xff00ff)) >> 8) & 0xff00ff) |
    ((green + (green >> 8)) & 0xff00)
  );
}

function blendOverTranslucent(source: number, destination: number): number {
  const sourceWeight = (source >>> 24) * 255;
  const destinationWeight = (destination >>> 24) * (255 - (source >>> 24));
  const total = sourceWeight + destinationWeight;
  if (total === 0) return destination | 0;

  let result = Math.round(total / 255) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const sum =
      ((source >> shift) & 0xff) * sourceWeight +
      ((destination >> shift) & 0xff) * destinationWeight;
    result |= Math.round(sum / total) << shift;
  }
  return result;
}

export function isOpaque(pixels: Uint32Array): boolean {
  for (let index = 0; index < pixels.length; index++) {
    if (pixels[index]! >> 24 !== -1) return false;
  }
  return true;
}

/** `bytes` has four for each pixel. */
export function isOneColor(bytes: Uint8Array | Uint8ClampedArray): boolean {
  return bytes.every((value, index) => value === bytes[index % 4]);
}
