import {
  IllegalArgumentException,
  IllegalStateException,
  OutOfMemoryError,
} from '../../../vm/runtime/exceptions.ts';
import { Image } from '../../graphics/image.ts';
import { noteAllocation } from '../../lang/checks.ts';
import { checkArgument, checkConstant, checkLength, required } from '../checks.ts';
import type { Numbers } from '../numbers.ts';
import { Object3D } from '../object3d.ts';
import {
  bytesPerPixel,
  convertArgb,
  expandPalette,
  expandPixels,
  PixelFormat,
} from './pixel-formats.ts';

const MAX_PIXELS = 4096 * 4096;

function checkedSource(image: unknown): Image {
  if (required(image, 'image') instanceof Image) return image as Image;
  throw new IllegalArgumentException('The image is no javax.microedition.lcdui.Image');
}

/** Pixels for a texture, sprite or background, or to render into. Bytes count as unsigned. */
export class Image2D extends Object3D {
  static readonly ALPHA = PixelFormat.ALPHA;
  static readonly LUMINANCE = PixelFormat.LUMINANCE;
  static readonly LUMINANCE_ALPHA = PixelFormat.LUMINANCE_ALPHA;
  static readonly RGB = PixelFormat.RGB;
  static readonly RGBA = PixelFormat.RGBA;

  /** @internal */ readonly format: number;
  /** @internal */ readonly width: number;
  /** @internal */ readonly height: number;
  /** @internal */ readonly mutable: boolean;
  /** @internal RGBA bytes from the top row down, 255 in the channels that the format lacks. */
  readonly pixels: Uint8Array;
  /** @internal Grows with each change of `pixels`. */
  version = 0;

  /** An immutable copy of an LCDUI image. */
  constructor(format: number, image: Image);
  /** A mutable image, opaque white at first. */
  constructor(format: number, width: number, height: number);
  /** An immutable image. With a palette, `image` has one index for each pixel. */
  constructor(format: number, width: number, height: number, image: Numbers, palette?: Numbers);
  constructor(
    format: number,
    widthOrImage: number | Image,
    height = 0,
    image?: Numbers,
    palette?: Numbers,
  ) {
    super();
    const source = typeof widthOrImage === 'number' ? undefined : checkedSource(widthOrImage);
    if (image !== undefined) required(image, 'image');
    if (palette !== undefined) required(palette, 'palette');
    checkConstant(format, Image2D.ALPHA, Image2D.RGBA, 'pixel format');
    this.format = format;
    this.width = source?.surface.width ?? (widthOrImage as number);
    this.height = source?.surface.height ?? height;
    this.mutable = source === undefined && image === undefined;

    checkArgument(this.width > 0 && this.height > 0, 'The size of an image must be positive');
    const count = this.width * this.height;
    const size = bytesPerPixel(format);
    if (image !== undefined) checkLength(image, palette ? count : count * size, 'image');
    if (count > MAX_PIXELS) throw new OutOfMemoryError(`An image of ${this.width}×${this.height}`);
    noteAllocation(4 * count);
    this.pixels = new Uint8Array(4 * count).fill(255);

    if (source !== undefined) {
      convertArgb(format, source.surface.readPixels(), !source.isMutable(), this.pixels);
    } else if (image !== undefined && palette !== undefined) {
      const isWhole = palette.length >= 256 * size || palette.length % size === 0;
      checkArgument(isWhole, 'The palette ends within an entry');
      expandPalette(format, image, palette, this.pixels);
    } else if (image !== undefined) {
      expandPixels(format, image, 0, this.pixels);
    }
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new Image2D(this.format, 1, 1);
  }

  set(x: number, y: number, width: number, height: number, image: Numbers): void {
    required(image, 'image');
    if (!this.mutable) throw new IllegalStateException('The image is immutable');
    checkArgument(width > 0 && height > 0, 'The size of the area must be positive');
    const isInside = x >= 0 && y >= 0 && x + width <= this.width && y + height <= this.height;
    checkArgument(isInside, 'The area is not inside the image');
    checkLength(image, width * height * bytesPerPixel(this.format), 'image');

    for (let row = 0; row < height; row++) {
      const start = 4 * ((y + row) * this.width + x);
      expandPixels(this.format, image, row * width, this.pixels.subarray(start, start + 4 * width));
    }
    this.version += 1;
  }

  isMutable(): boolean {
    return this.mutable;
  }

  getFormat(): number {
    return this.format;
  }

  getWidth(): number {
    return this.width;
  }

  getHeight(): number {
    return this.height;
  }
}
