import {
  decodeImage,
  ImageFormatError,
  loadOtherFormats,
  needsOtherFormats,
} from '../../codecs/image.ts';
import { MAX_IMAGE_PIXELS } from '../../codecs/picture.ts';
import { currentDevice } from '../../device/current-device.ts';
import { extract } from '../../raster/blit.ts';
import { isOpaque, OPAQUE, WHITE } from '../../raster/color.ts';
import { forgetStamps } from '../../raster/stamps.ts';
import { Surface } from '../../raster/surface.ts';
import {
  IllegalArgumentException,
  IllegalStateException,
  IOException,
  OutOfMemoryError,
} from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { blockOn } from '../../vm/runtime/replay.ts';
import type { InputStream } from '../io/input-stream.ts';
import { openResource } from '../io/resources.ts';
import { noteAllocation, requireNonNull } from '../lang/checks.ts';
import { requireBlock, requireInside, requireRange, requireTransform } from './checks.ts';
import { Graphics } from './graphics.ts';

type Bytes = Int8Array | Uint8Array;

export class Image extends JavaObject {
  /** @internal */
  readonly surface: Surface;
  /** @internal Whether no pixel lets anything through. Drawing with a `Graphics` keeps it so. */
  isOpaque: boolean;
  private readonly mutable: boolean;

  private constructor(surface: Surface, mutable: boolean) {
    super();
    this.surface = surface;
    this.mutable = mutable;
    const pixels = surface.readPixels();
    this.isOpaque = isOpaque(pixels);
    noteAllocation(pixels.byteLength);
  }

  /** @internal The image takes the surface over. */
  static fromSurface(surface: Surface, mutable: boolean): Image {
    return new Image(surface, mutable);
  }

  /** A mutable image, all white. */
  static createImage(width: number, height: number): Image;
  /** Decodes a resource or a stream, or makes an immutable copy of an image. */
  static createImage(source: string | InputStream | Image): Image;
  static createImage(data: Bytes, offset: number, length: number): Image;
  static createImage(
    source: Image,
    x: number,
    y: number,
    width: number,
    height: number,
    transform: number,
  ): Image;
  static createImage(
    source: number | string | InputStream | Image | Bytes,
    ...rest: number[]
  ): Image {
    requireNonNull(source);
    const [first = 0, second = 0, width = 0, height = 0, transform = 0] = rest;
    if (typeof source === 'number') return new Image(createSurface(source, first, WHITE), true);
    if (typeof source === 'string') return new Image(decodeResource(source), false);
    if (ArrayBuffer.isView(source)) return new Image(decodeRange(source, first, second), false);
    if (!(source instanceof Image)) return new Image(decode(source.readAll(), IOException), false);
    if (rest.length > 0) return copyRegion(source, first, second, width, height, transform);
    return copyRegion(source, 0, 0, source.getWidth(), source.getHeight(), 0);
  }

  static createRGBImage(
    rgb: Int32Array | Uint32Array,
    width: number,
    height: number,
    processAlpha: boolean,
  ): Image {
    requireNonNull(rgb);
    requireSize(width, height);
    requireRange(rgb, 0, width * height);
    const surface = createSurface(width, height, 0);
    const { pixels } = surface;
    const alpha = processAlpha ? 0 : OPAQUE;
    for (let index = 0; index < pixels.length; index++) pixels[index] = rgb[index]! | alpha;
    return new Image(surface, false);
  }

  getGraphics(): Graphics {
    if (!this.mutable) throw new IllegalStateException('The image is immutable');
    return new Graphics(this.surface, 'image');
  }

  /** @internal The surface, for the vendor APIs that change even an immutable image. */
  edit(): Surface {
    forgetStamps(this.surface);
    return this.surface;
  }

  getWidth(): number {
    return this.surface.width;
  }

  getHeight(): number {
    return this.surface.height;
  }

  isMutable(): boolean {
    return this.mutable;
  }

  getRGB(
    rgb: Int32Array | Uint32Array,
    offset: number,
    scanLength: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    requireNonNull(rgb);
    requireInside(this.surface, x, y, width, height);
    if (width <= 0 || height <= 0) return;
    if (Math.abs(scanLength) < width) {
      throw new IllegalArgumentException('The scan length is less than the width');
    }
    requireBlock(rgb.length, offset, scanLength, width, height);

    const pixels = this.surface.readPixels();
    for (let row = 0; row < height; row++) {
      const from = (y + row) * this.surface.width + x;
      const to = offset + row * scanLength;
      for (let column = 0; column < width; column++) rgb[to + column] = pixels[from + column]!;
    }
  }
}

function copyRegion(
  image: Image,
  x: number,
  y: number,
  width: number,
  height: number,
  transform: number,
): Image {
  requireSize(width, height);
  requireInside(image.surface, x, y, width, height);
  requireTransform(transform);
  const isWhole = width === image.getWidth() && height === image.getHeight();
  if (!image.isMutable() && isWhole && transform === 0) return image;
  return Image.fromSurface(extract(image.surface, { x, y, width, height }, transform), false);
}

/** A surface of one colour, if the size is legal and within the limit. */
export function createSurface(width: number, height: number, color: number): Surface {
  requireSize(width | 0, height | 0);
  if (width * height > MAX_IMAGE_PIXELS) {
    throw new OutOfMemoryError(`An image may have at most ${MAX_IMAGE_PIXELS} pixels`);
  }
  const surface = new Surface(width | 0, height | 0);
  if (color !== 0) surface.pixels.fill(color);
  return surface;
}

export function decodeResource(name: string): Surface {
  const stream = openResource(name);
  if (stream === null) throw new IOException(`There is no resource ${name}`);
  return decode(stream.readAll(), IOException);
}

export function decodeRange(data: Bytes, offset: number, length: number): Surface {
  requireRange(data, offset, length);
  return decode(data.subarray(offset, offset + length), IllegalArgumentException);
}

export function decode(bytes: Bytes, Failure: typeof IOException): Surface {
  if (needsOtherFormats(bytes)) blockOn(() => currentDevice().loop.hold(loadOtherFormats()));
  try {
    const { width, height, pixels } = decodeImage(bytes);
    return new Surface(width, height, pixels);
  } catch (error) {
    throw error instanceof ImageFormatError ? new Failure(error.message) : error;
  }
}

function requireSize(width: number, height: number): void {
  if (width <= 0 || height <= 0) {
    throw new IllegalArgumentException(`An image cannot be ${width} by ${height}`);
  }
}
