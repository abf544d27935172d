import { viewOf } from '../common/bytes.ts';
import { inflate } from './inflate.ts';
import {
  allocatePixels,
  decodeWithLibrary,
  ImageFormatError,
  packedSample,
  type Picture,
} from './picture.ts';
import { GRAY, GRAY_ALPHA, INDEXED, type PngFile, readPngFile, RGB, RGBA } from './png-chunks.ts';

/** The pixels that one pass holds: from (x, y), every so many columns and rows. */
type Grid = readonly [x: number, y: number, stepX: number, stepY: number];
/** Writes the colours of the row that starts at `row` to every `step`th pixel from `first` on. */
type RowReader = (row: number, columns: number, first: number, step: number) => void;

const WHOLE: readonly Grid[] = [[0, 0, 1, 1]];
const ADAM7: readonly Grid[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const ZLIB_HEADER_LENGTH = 2;

export function decodePng(bytes: Uint8Array): Picture {
  const file = readPngFile(bytes);
  const { width, height, colorType } = file;
  const pixels = allocatePixels(width, height);
  const bitsPerPixel = file.depth * file.channels;

  const passes = (file.interlaced ? ADAM7 : WHOLE).map((grid) => {
    const [x, y, stepX, stepY] = grid;
    const columns = Math.ceil((width - x) / stepX);
    const rows = columns > 0 ? Math.ceil((height - y) / stepY) : 0;
    return { grid, columns, rows, rowLength: Math.ceil((columns * bitsPerPixel) / 8) };
  });
  const size = passes.reduce((sum, pass) => sum + pass.rows * (pass.rowLength + 1), 0);
  const raw = decodeWithLibrary('PNG', () => inflateUpTo(size, file.data));

  const readRow = rowReader(file, raw, pixels);
  let start = 1;
  for (const { grid, columns, rows, rowLength } of passes) {
    const [x, y, stepX, stepY] = grid;
    for (let row = 0; row < rows; row++, start += rowLength + 1) {
      unfilter(raw, start, rowLength, Math.ceil(bitsPerPixel / 8), row > 0);
      readRow(start, columns, (y + row * stepY) * width + x, stepX);
    }
  }

  return {
    width,
    height,
    pixels,
    isGray: colorType === GRAY || colorType === GRAY_ALPHA,
    hasAlpha: colorType === GRAY_ALPHA || colorType === RGBA || file.transparency !== undefined,
  };
}

/** Data beyond `size` is ignored, and a stream that ends properly but early leaves zeros. */
function inflateUpTo(size: number, zlib: Uint8Array): Uint8Array {
  const data = inflate(zlib.subarray(ZLIB_HEADER_LENGTH), size);
  if (data.length === size) return data;
  if (data.length === 0) throw new ImageFormatError('The PNG has no pixel data.');
  const raw = new Uint8Array(size);
  raw.set(data);
  return raw;
}

/** Restores a row in place. The byte before it names its filter. */
function unfilter(
  raw: Uint8Array,
  start: number,
  length: number,
  pixelSize: number,
  hasRowAbove: boolean,
): void {
  const filter = raw[start - 1]!;
  if (filter === 0) return;
  if (filter > 4) throw new ImageFormatError(`PNG has no filter ${filter}.`);

  for (let at = start; at < start + length; at++) {
    const hasLeft = at - pixelSize >= start;
    const left = hasLeft ? raw[at - pixelSize]! : 0;
    const above = hasRowAbove ? raw[at - length - 1]! : 0;
    if (filter === 1) raw[at]! += left;
    else if (filter === 2) raw[at]! += above;
    else if (filter === 3) raw[at]! += (left + above) >> 1;
    else
      raw[at]! += paeth(
        left,
        above,
        hasLeft && hasRowAbove ? raw[at - length - 1 - pixelSize]! : 0,
      );
  }
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}

function rowReader(file: PngFile, raw: Uint8Array, pixels: Uint32Array): RowReader {
  const { depth, channels, colorType } = file;
  if (channels === 1 && depth <= 8) {
    const colors = colorType === INDEXED ? paletteColors(file) : grayColors(file);
    return (row, columns, first, step) => {
      for (let column = 0; column < columns; column++) {
        pixels[first + column * step] = colors[packedSample(raw, row, column, depth)]!;
      }
    };
  }

  const size = depth >> 3;
  const isColor = colorType === RGB || colorType === RGBA;
  const next = isColor ? size : 0;
  const alphaOffset = (channels - 1) * size;
  const hasAlphaChannel = colorType === GRAY_ALPHA || colorType === RGBA;
  const key = transparentSamples(file);
  const sampleAt = (at: number): number => (size === 1 ? raw[at]! : (raw[at]! << 8) | raw[at + 1]!);
  const isKey = (at: number): boolean =>
    key!.every((sample, index) => sample === sampleAt(at + index * size));

  return (row, columns, first, step) => {
    for (let column = 0, at = row; column < columns; column++, at += channels * size) {
      const rgb = (raw[at]! << 16) | (raw[at + next]! << 8) | raw[at + 2 * next]!;
      const alpha = hasAlphaChannel ? raw[at + alphaOffset]! : key && isKey(at) ? 0 : 255;
      pixels[first + column * step] = (alpha << 24) | rgb;
    }
  };
}

/** An index beyond the palette is black, and a tRNS chunk may be longer than the palette. */
function paletteColors({ palette, transparency }: PngFile): Int32Array {
  if (palette === undefined) throw new ImageFormatError('The PNG has no palette.');
  const channel = (at: number): number => palette[at] ?? 0;
  return new Int32Array(256).map((_, index) => {
    const rgb = (channel(index * 3) << 16) | (channel(index * 3 + 1) << 8) | channel(index * 3 + 2);
    return ((transparency?.[index] ?? 255) << 24) | rgb;
  });
}

function grayColors(file: PngFile): Int32Array {
  const levels = 1 << file.depth;
  const key = transparentSamples(file)?.[0];
  return new Int32Array(levels).map((_, level) => {
    return (level === key ? 0 : 0xff000000) | (((level * 255) / (levels - 1)) * 0x010101);
  });
}

/** The one colour that is transparent, at the file's own depth. */
function transparentSamples({ transparency, channels, depth }: PngFile): number[] | undefined {
  if (transparency === undefined || transparency.length < channels * 2) return undefined;
  const view = viewOf(transparency);
  const mask = (1 << depth) - 1;
  return Array.from({ length: channels }, (_, index) => view.getUint16(index * 2) & mask);
}
