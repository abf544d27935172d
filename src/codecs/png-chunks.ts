// The container of a PNG. Checksums are not read: games recolour sprites by patching the palette,
// and phones did not mind.
import { viewOf } from '../common/bytes.ts';
import { ImageFormatError } from './picture.ts';

export const PNG_SIGNATURE: readonly number[] = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

export const GRAY = 0;
export const RGB = 2;
export const INDEXED = 3;
export const GRAY_ALPHA = 4;
export const RGBA = 6;

const COLOR_TYPES = new Map([
  [GRAY, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [RGB, { channels: 3, depths: [8, 16] }],
  [INDEXED, { channels: 1, depths: [1, 2, 4, 8] }],
  [GRAY_ALPHA, { channels: 2, depths: [8, 16] }],
  [RGBA, { channels: 4, depths: [8, 16] }],
]);
const HEADER_LENGTH = 13;

export interface PngHeader {
  readonly width: number;
  readonly height: number;
  /** Bits in each sample. */
  readonly depth: number;
  readonly colorType: number;
  readonly channels: number;
  readonly interlaced: boolean;
}

export interface PngFile extends PngHeader {
  readonly palette: Uint8Array | undefined;
  readonly transparency: Uint8Array | undefined;
  /** The zlib stream of all IDAT chunks. */
  readonly data: Uint8Array;
}

export function readPngFile(bytes: Uint8Array): PngFile {
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array>();
  const data = new Uint8Array(bytes.length);
  let dataLength = 0;

  for (let at = PNG_SIGNATURE.length; at + 8 <= bytes.length;) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === 'IEND') break;
    const body = bytes.subarray(at + 8, at + 8 + view.getUint32(at));
    at += body.length + 12;
    if (type === 'IDAT') {
      data.set(body, dataLength);
      dataLength += body.length;
    } else if (!chunks.has(type)) {
      chunks.set(type, body);
    }
  }

  const header = readHeader(chunks.get('IHDR'));
  return {
    ...header,
    palette: chunks.get('PLTE'),
    transparency: chunks.get('tRNS'),
    data: data.subarray(0, dataLength),
  };
}

function readHeader(body: Uint8Array | undefined): PngHeader {
  if (body === undefined || body.length < HEADER_LENGTH) {
    throw new ImageFormatError('The PNG has no header.');
  }
  const view = viewOf(body);
  const depth = view.getUint8(8);
  const colorType = view.getUint8(9);
  const layout = COLOR_TYPES.get(colorType);
  if (!layout?.depths.includes(depth)) {
    throw new ImageFormatError(`PNG has no colour type ${colorType} with a depth of ${depth}.`);
  }
  return {
    width: view.getUint32(0),
    height: view.getUint32(4),
    depth,
    colorType,
    channels: layout.channels,
    interlaced: view.getUint8(12) !== 0,
  };
}
