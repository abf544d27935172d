import { GifReader } from 'omggif';
import {
  allocatePixels,
  decodeWithLibrary,
  ImageFormatError,
  packRgba,
  type Picture,
} from './picture.ts';

/** The first frame. What it leaves uncovered is transparent. */
export function decodeGif(bytes: Uint8Array): Picture {
  return decodeWithLibrary('GIF', () => {
    const reader = new GifReader(bytes);
    const { width, height } = reader;
    const pixels = allocatePixels(width, height);
    const frame = reader.frameInfo(0);
    if (frame.x + frame.width > width || frame.y + frame.height > height) {
      throw new ImageFormatError('The first frame of the GIF lies outside the image.');
    }

    const rgba = new Uint8Array(pixels.length * 4);
    reader.decodeAndBlitFrameRGBA(0, rgba);
    const hasAlpha = frame.transparent_index !== null || frame.width * frame.height < pixels.length;
    return { width, height, pixels: packRgba(rgba, pixels), isGray: false, hasAlpha };
  });
}
