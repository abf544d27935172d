import decode from 'jpeg-js/lib/decoder.js';
import { allocatePixels, decodeWithLibrary, packRgba, type Picture } from './picture.ts';

/** The decoder is slow and needs some 20 bytes for each pixel, so JPEG has a limit of its own. */
const MAX_MEGAPIXELS = 5;
const MAX_MEMORY_MB = 128;

export function decodeJpeg(bytes: Uint8Array): Picture {
  const { width, height, data } = decodeWithLibrary('JPEG', () =>
    decode(bytes, {
      useTArray: true,
      maxResolutionInMP: MAX_MEGAPIXELS,
      maxMemoryUsageInMB: MAX_MEMORY_MB,
    }),
  );
  const pixels = packRgba(data, allocatePixels(width, height));
  const isGray = pixels.every((color) => (color & 0xffff) === ((color >> 8) & 0xffff));
  return { width, height, pixels, isGray, hasAlpha: false };
}
