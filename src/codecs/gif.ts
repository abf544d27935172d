import { GifReader } from 'omggif';
import {
  allocatePixels,
  decodeWithLibrary,
  ImageFormatError,
  packRgba,
  type Picture,
} from './picture.ts';

const MAX_CODE_SIZE = 12;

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

    checkCodes(bytes, frame.data_offset);

    const rgba = new Uint8Array(pixels.length * 4);
    reader.decodeAndBlitFrameRGBA(0, rgba);
    const hasAlpha = frame.transparent_index !== null || frame.width * frame.height < pixels.length;
    return { width, height, pixels: packRgba(rgba, pixels), isGray: false, hasAlpha };
  });
}

/** The library never returns from an LZW code that is used before it is defined, so we look first. */
function checkCodes(bytes: Uint8Array, start: number): void {
  const minimumSize = bytes[start]!;
  if (minimumSize < 2 || minimumSize > 8) {
    throw new ImageFormatError('The GIF has a bad code size.');
  }
  const clear = 1 << minimumSize;
  const end = clear + 1;
  let highest = end;
  let size = minimumSize + 1;
  let bits = 0;
  let bitCount = 0;

  for (let block = start + 1; bytes[block]! > 0; block += bytes[block]! + 1) {
    for (const byte of bytes.subarray(block + 1, block + 1 + bytes[block]!)) {
      bits |= byte << bitCount;
      bitCount += 8;
      while (bitCount >= size) {
        const code = bits & ((1 << size) - 1);
        bits >>= size;
        bitCount -= size;
        if (code === end) return;
        if (code > highest) {
          throw new ImageFormatError('The GIF uses a code that it has not defined.');
        }
        highest = code === clear ? end : highest + 1;
        size = Math.min(MAX_CODE_SIZE, 32 - Math.clz32(highest));
      }
    }
  }
}
