import { decodeBmp } from './bmp.ts';
import { decodeGif } from './gif.ts';
import { decodeJpeg } from './jpeg.ts';
import { ImageFormatError, type Picture } from './picture.ts';
import { decodePng } from './png.ts';

export { ImageFormatError, type Picture };

const FORMATS = [
  { start: '\x89PNG', decode: decodePng },
  { start: '\xff\xd8', decode: decodeJpeg },
  { start: 'GIF8', decode: decodeGif },
  { start: 'BM', decode: decodeBmp },
];

/** Tells the format by its first bytes. Throws nothing but `ImageFormatError`. */
export function decodeImage(data: Uint8Array | Int8Array): Picture {
  const bytes = new Uint8Array(data.buffer, data.byteOffset, data.length);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const format = FORMATS.find((candidate) => start.startsWith(candidate.start));
  if (format === undefined) throw new ImageFormatError('The data is not PNG, JPEG, GIF or BMP.');
  return format.decode(bytes);
}
