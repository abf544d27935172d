import type { Picture } from './picture.ts';

const FILE_HEADER_SIZE = 14;
const INFO_HEADER_SIZE = 40;
const PIXELS_START = FILE_HEADER_SIZE + INFO_HEADER_SIZE;

/** A 24-bit BMP, which has no transparency. */
export function encodeBmp(picture: Pick<Picture, 'width' | 'height' | 'pixels'>): Uint8Array {
  const { width, height, pixels } = picture;
  const rowSize = Math.ceil((width * 3) / 4) * 4;
  const bytes = new Uint8Array(PIXELS_START + rowSize * height);
  const view = new DataView(bytes.buffer);
  bytes.set([0x42, 0x4d]);
  view.setUint32(2, bytes.length, true);
  view.setUint32(10, PIXELS_START, true);
  view.setUint32(14, INFO_HEADER_SIZE, true);
  view.setInt32(18, width, true);
  view.setInt32(22, height, true);
  view.setUint16(26, 1, true);
  view.setUint16(28, 24, true);

  for (let y = 0; y < height; y++) {
    const rowStart = PIXELS_START + (height - 1 - y) * rowSize;
    for (let x = 0; x < width; x++) {
      const argb = pixels[y * width + x]!;
      view.setUint16(rowStart + x * 3, argb & 0xffff, true);
      bytes[rowStart + x * 3 + 2] = argb >>> 16;
    }
  }
  return bytes;
}
