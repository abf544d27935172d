// Uncompressed Windows and OS/2 bitmaps, which Siemens phones read.
import { viewOf } from '../common/bytes.ts';
import { allocatePixels, ImageFormatError, packedSample, type Picture } from './picture.ts';

const FILE_HEADER_LENGTH = 14;
const OS2_HEADER_LENGTH = 12;
const WINDOWS_HEADER_LENGTH = 40;
const UNCOMPRESSED = 0;
const BIT_FIELDS = 3;
const DEPTHS = [1, 2, 4, 8, 16, 24, 32];

interface BmpHeader {
  readonly width: number;
  /** Negative when the top row comes first. */
  readonly height: number;
  readonly depth: number;
  readonly compression: number;
  readonly paletteStart: number;
  readonly paletteEntryLength: number;
}

export function decodeBmp(bytes: Uint8Array): Picture {
  const header = readHeader(bytes);
  const { width, depth, compression } = header;
  if (!DEPTHS.includes(depth) || (compression !== UNCOMPRESSED && compression !== BIT_FIELDS)) {
    throw new ImageFormatError(
      `A BMP of depth ${depth} and compression ${compression} is not supported.`,
    );
  }
  const height = Math.abs(header.height);
  const start = viewOf(bytes).getUint32(10, true);
  const stride = Math.ceil((width * depth) / 32) * 4;
  requireLength(bytes, start + stride * (height - 1) + Math.ceil((width * depth) / 8));

  const pixels = allocatePixels(width, height);
  const rgbAt = depth <= 8 ? indexedReader(bytes, header) : directReader(bytes, header);
  for (let y = 0; y < height; y++) {
    const row = start + stride * (header.height < 0 ? y : height - 1 - y);
    for (let x = 0; x < width; x++) pixels[y * width + x] = 0xff000000 | rgbAt(row, x);
  }
  return { width, height, pixels, isGray: false, hasAlpha: false };
}

function readHeader(bytes: Uint8Array): BmpHeader {
  requireLength(bytes, FILE_HEADER_LENGTH + OS2_HEADER_LENGTH);
  const view = viewOf(bytes);
  const length = view.getUint32(FILE_HEADER_LENGTH, true);
  const isOs2 = length === OS2_HEADER_LENGTH;
  if (!isOs2) requireLength(bytes, FILE_HEADER_LENGTH + WINDOWS_HEADER_LENGTH);
  return {
    width: isOs2 ? view.getUint16(18, true) : view.getInt32(18, true),
    height: isOs2 ? view.getUint16(20, true) : view.getInt32(22, true),
    depth: view.getUint16(isOs2 ? 24 : 28, true),
    compression: isOs2 ? UNCOMPRESSED : view.getUint32(30, true),
    paletteStart: FILE_HEADER_LENGTH + length,
    paletteEntryLength: isOs2 ? 3 : 4,
  };
}

type RgbReader = (row: number, x: number) => number;

function indexedReader(bytes: Uint8Array, header: BmpHeader): RgbReader {
  return (row, x) => {
    const index = packedSample(bytes, row, x, header.depth);
    return littleEndian(bytes, header.paletteStart + index * header.paletteEntryLength, 3);
  };
}

function directReader(bytes: Uint8Array, { depth, compression }: BmpHeader): RgbReader {
  let masks = depth === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  if (compression === BIT_FIELDS) {
    const start = FILE_HEADER_LENGTH + WINDOWS_HEADER_LENGTH;
    masks = masks.map((_, index) => littleEndian(bytes, start + index * 4, 4));
  }
  return (row, x) => {
    const value = littleEndian(bytes, row + (x * depth) / 8, depth / 8);
    let rgb = 0;
    for (const mask of masks) rgb = (rgb << 8) | channelOf(value, mask);
    return rgb;
  };
}

/** The bits of `value` under a mask, stretched to run from 0 to 255. */
function channelOf(value: number, mask: number): number {
  return Math.round((((value & mask) >>> 0) * 255) / (mask >>> 0));
}

function littleEndian(bytes: Uint8Array, at: number, length: number): number {
  let value = 0;
  for (let index = 0; index < length; index++) value |= (bytes[at + index] ?? 0) << (index * 8);
  return value;
}

function requireLength(bytes: Uint8Array, length: number): void {
  if (bytes.length < length) throw new ImageFormatError('The BMP is cut short.');
}
