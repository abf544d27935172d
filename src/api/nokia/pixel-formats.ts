import { brightness, OPAQUE, WHITE } from '../../raster/color.ts';
import { type Channels, packColor, unpackColor, widen } from '../../raster/packed-color.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';

export type PixelArray = Int8Array | Int16Array | Int32Array;

export interface PixelFormat {
  /** The bits that a pixel takes in an array. */
  readonly depth: number;
  /** Whether a byte holds a column of pixels, the top one in its lowest bit. */
  readonly isVertical?: boolean;
  /** The colour of every value, for a format of 16 bits. */
  readonly colorTable?: () => Int32Array;
  toColor(value: number): number;
  fromColor(color: number): number;
}

/** A set bit is a dark pixel, as on a monochrome screen. */
const ONE_BIT: PixelFormat = {
  depth: 1,
  toColor: (value) => (value === 0 ? WHITE : OPAQUE),
  fromColor: (color) => (brightness(color) < 128 ? 1 : 0),
};

const FORMATS = new Map<number, PixelFormat>([
  [1, ONE_BIT],
  [-1, { ...ONE_BIT, isVertical: true }],
  [2, gray(2)],
  [4, gray(4)],
  [8, gray(8)],
  [332, packed(8, [0, 3, 3, 2])],
  [444, packed(16, [0, 4, 4, 4])],
  [4444, packed(16, [4, 4, 4, 4])],
  [555, packed(16, [0, 5, 5, 5])],
  [1555, packed(16, [1, 5, 5, 5])],
  [565, packed(16, [0, 5, 6, 5])],
  [888, { depth: 32, toColor: (value) => value | OPAQUE, fromColor: (color) => color & ~OPAQUE }],
  [8888, { depth: 32, toColor: (value) => value, fromColor: (color) => color }],
]);

/** The format with this number, if arrays of this type can hold it. */
export function pixelFormat(type: number, array: PixelArray): PixelFormat {
  const format = FORMATS.get(type);
  if (format === undefined || Math.ceil(format.depth / 8) !== array.BYTES_PER_ELEMENT) {
    throw new IllegalArgumentException(`Pixel format ${type} does not suit the array`);
  }
  return format;
}

function gray(depth: number): PixelFormat {
  return {
    depth,
    toColor: (value) => OPAQUE | (widen(value, depth) * 0x010101),
    fromColor: (color) => brightness(color) >> (8 - depth),
  };
}

/** Games draw whole frames from such arrays, so each value is unpacked only once. */
function packed(depth: number, channels: Channels): PixelFormat {
  let colors: Int32Array | undefined;
  const colorTable = (): Int32Array =>
    (colors ??= new Int32Array(1 << depth).map((_, index) => unpackColor(index, channels)));
  return {
    depth,
    colorTable: depth === 16 ? colorTable : undefined,
    toColor: (value) => colorTable()[value & 0xffff]!,
    fromColor: (color) => packColor(color, channels),
  };
}
