import { packedSample } from '../../codecs/picture.ts';
import { RGB_MASK } from '../../raster/color.ts';
import { setPackedSample, widen } from '../../raster/packed-color.ts';
import type { Rectangle, Surface } from '../../raster/surface.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
} from '../../vm/runtime/exceptions.ts';
import { requireBlock } from '../graphics/checks.ts';
import { requireNonNull } from '../lang/checks.ts';
import { type PixelArray, type PixelFormat, pixelFormat } from './pixel-formats.ts';

/** A rectangle of pixels in an app's array. `offset` and `scanLength` count pixels. */
interface BlockLayout {
  readonly offset: number;
  readonly scanLength: number;
  readonly width: number;
  readonly height: number;
  readonly format: number;
}

/** Games draw hundreds of blocks in a frame, and an array for each would cost more than the rest. */
const SCRATCH_PIXELS = 240 * 320;
let scratch: Uint32Array | undefined;

/** Converts between surfaces and an app's array, with its mask if the array is of bytes. */
export class PixelBlock {
  private readonly values: PixelArray;
  private readonly mask: Int8Array | null;
  private readonly layout: BlockLayout;
  private readonly format: PixelFormat;

  constructor(values: PixelArray, mask: Int8Array | null, layout: BlockLayout) {
    this.values = requireNonNull(values);
    this.mask = mask;
    this.layout = layout;
    this.format = pixelFormat(layout.format, values);
    if (layout.width < 0 || layout.height < 0) {
      throw new IllegalArgumentException('The size is negative');
    }
    if (layout.width > 0 && layout.height > 0) this.checkBounds();
  }

  /** The colours of a part, row after row, which last only until the next call. */
  peekColors(part: Rectangle): Uint32Array {
    const size = part.width * part.height;
    scratch ??= new Uint32Array(SCRATCH_PIXELS);
    const pixels = size > SCRATCH_PIXELS ? new Uint32Array(size) : scratch;
    const { colorTable } = this.format;
    if (colorTable === undefined) this.unpack(part, pixels);
    else this.lookUp(colorTable(), part, pixels);
    return pixels;
  }

  /** Takes pixels from (left, top) on. What lies beyond the surface stays as it is in the array. */
  fillFrom(surface: Surface, left: number, top: number): void {
    const { format, mask, values } = this;
    const pixels = surface.readPixels();
    const right = Math.min(this.layout.width, surface.width - left);
    const bottom = Math.min(this.layout.height, surface.height - top);
    for (let y = Math.max(0, -top); y < bottom; y++) {
      for (let x = Math.max(0, -left); x < right; x++) {
        const color = pixels[(top + y) * surface.width + left + x]! | 0;
        const index = this.indexOf(x, y);
        this.write(values, index, format.fromColor(color));
        if (mask !== null) this.write(mask, index, color >>> (32 - format.depth));
      }
    }
  }

  private unpack(part: Rectangle, pixels: Uint32Array): void {
    const { format, mask, values } = this;
    const { width, height } = part;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const index = this.indexOf(part.x + x, part.y + y);
        let color = format.toColor(this.read(values, index));
        if (mask !== null) {
          color = (widen(this.read(mask, index), format.depth) << 24) | (color & RGB_MASK);
        }
        pixels[y * width + x] = color;
      }
    }
  }

  /** The commonest case by far, in a loop that calls nothing. */
  private lookUp(colors: Int32Array, part: Rectangle, pixels: Uint32Array): void {
    const { values } = this;
    const { width, height } = part;
    for (let y = 0; y < height; y++) {
      const from = this.indexOf(part.x, part.y + y);
      for (let x = 0; x < width; x++) pixels[y * width + x] = colors[values[from + x]! & 0xffff]!;
    }
  }

  /** The number of a pixel's sample, counting from the highest bits of the first element. */
  private indexOf(x: number, y: number): number {
    const { offset, scanLength } = this.layout;
    if (!this.format.isVertical) return offset + y * scanLength + x;
    const row = Math.floor(offset / scanLength) + y;
    return ((row >> 3) * scanLength + (offset % scanLength) + x) * 8 + 7 - (row & 7);
  }

  private read(array: PixelArray, index: number): number {
    const { depth } = this.format;
    return depth > 8 ? array[index]! : packedSample(array as Int8Array, 0, index, depth);
  }

  private write(array: PixelArray, index: number, value: number): void {
    const { depth } = this.format;
    if (depth > 8) array[index] = value;
    else setPackedSample(array as Int8Array, index, depth, value);
  }

  private checkBounds(): void {
    const { offset, scanLength, width, height } = this.layout;
    const elements = Math.min(this.values.length, this.mask?.length ?? Infinity);
    const samples = elements * Math.max(1, 8 / this.format.depth);
    if (!this.format.isVertical) {
      requireBlock(samples, offset, scanLength, width, height);
    } else if (offset < 0 || scanLength <= 0 || this.indexOf(width - 1, height - 1) >= samples) {
      throw new ArrayIndexOutOfBoundsException();
    }
  }
}
