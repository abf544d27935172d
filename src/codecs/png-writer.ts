// The parts of a PNG file, but for their compression.
import { viewOf } from '../common/bytes.ts';
import { crc32 } from './crc32.ts';
import type { Picture } from './picture.ts';
import { PNG_SIGNATURE, RGB, RGBA } from './png-chunks.ts';

export type Pixels = Pick<Picture, 'width' | 'height' | 'pixels'>;

interface FilteredRows {
  readonly header: Uint8Array;
  readonly rows: Uint8Array<ArrayBuffer>;
}

/** Eight bits for each sample, with alpha only if a pixel needs it. */
export function filteredRows(picture: Pixels): FilteredRows {
  const { width, height, pixels } = picture;
  const hasAlpha = pixels.some((color) => color >>> 24 !== 255);
  const shifts = hasAlpha ? [16, 8, 0, 24] : [16, 8, 0];

  const raw = new Uint8Array(height * (1 + width * shifts.length));
  let at = 0;
  for (let index = 0; index < width * height; index++) {
    if (index % width === 0) at += 1; // Each row starts with filter 0.
    for (const shift of shifts) raw[at++] = pixels[index]! >> shift;
  }

  const header = new Uint8Array(13);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  header.set([8, hasAlpha ? RGBA : RGB], 8);
  return { header, rows: raw };
}

/** `packedRows` is a zlib stream. */
export function wrapPng(header: Uint8Array, packedRows: Uint8Array): Uint8Array<ArrayBuffer> {
  return assemblePng([
    ['IHDR', header],
    ['IDAT', packedRows],
    ['IEND', new Uint8Array()],
  ]);
}

export function assemblePng(
  chunks: readonly (readonly [type: string, body: Uint8Array])[],
): Uint8Array<ArrayBuffer> {
  const size = chunks.reduce((sum, [, body]) => sum + body.length + 12, PNG_SIGNATURE.length);
  const bytes = new Uint8Array(size);
  const view = viewOf(bytes);
  bytes.set(PNG_SIGNATURE);

  let at = PNG_SIGNATURE.length;
  for (const [type, body] of chunks) {
    const end = at + 8 + body.length;
    view.setUint32(at, body.length);
    bytes.set(new TextEncoder().encode(type), at + 4);
    bytes.set(body, at + 8);
    view.setUint32(end, crc32(bytes.subarray(at + 4, end)));
    at = end + 4;
  }
  return bytes;
}
