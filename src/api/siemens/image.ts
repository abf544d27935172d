import { currentDevice } from '../../device/current-device.ts';
import { extract } from '../../raster/blit.ts';
import { Surface } from '../../raster/surface.ts';
import { FLIP_X, FLIP_Y } from '../../raster/transform.ts';
import { IOException } from '../../vm/runtime/exceptions.ts';
import { requireInside } from '../graphics/checks.ts';
import { decodeResource, Image } from '../graphics/image.ts';
import { requireNonNull } from '../lang/checks.ts';
import { type BitmapFormat, COLOR_332, decodeBitmap, ONE_BIT, TWO_BITS } from './bitmaps.ts';
import { NativeMem } from './native-mem.ts';

/** `com.siemens.mp.ui.Image`: more ways to make a MIDP image. An object of it stands for one. */
export class SiemensImage extends NativeMem {
  static readonly COLOR_BMP_8BIT = 5;

  /** @internal */
  readonly image: Image;

  constructor(image: Image) {
    super();
    this.image = requireNonNull(image);
  }

  static createImageFromBitmap(bytes: Int8Array, width: number, height: number): Image {
    return bitmapImage(bytes, width, height, ONE_BIT);
  }

  static createTransparentImageFromBitmap(bytes: Int8Array, width: number, height: number): Image {
    return bitmapImage(bytes, width, height, TWO_BITS);
  }

  static createRGBImage(bytes: Int8Array, width: number, height: number, type: number): Image {
    if (type !== SiemensImage.COLOR_BMP_8BIT) throw new IOException(`Unknown bitmap type ${type}`);
    return bitmapImage(bytes, width, height, COLOR_332);
  }

  static createImageWithoutScaling(name: string): Image {
    return Image.createImage(name);
  }

  /** Shrinks an image that is larger than the screen until it fits. */
  static createImageWithScaling(name: string): Image {
    const surface = decodeResource(name);
    const { screen } = currentDevice();
    const scale = Math.min(screen.width / surface.width, screen.height / surface.height);
    return Image.fromSurface(scale < 1 ? shrink(surface, scale) : surface, false);
  }

  /** About the horizontal axis, so top and bottom change places. */
  static mirrorImageHorizontally(image: Image): void {
    flipInPlace(image, FLIP_Y);
  }

  static mirrorImageVertically(image: Image): void {
    flipInPlace(image, FLIP_X);
  }

  static getNativeImage(image: Image): SiemensImage {
    return new SiemensImage(image);
  }

  getWidth(): number {
    return this.image.getWidth();
  }

  getHeight(): number {
    return this.image.getHeight();
  }
}

/** `com.siemens.mp.lcdui.Image`. */
export class SiemensLcduiImage extends SiemensImage {
  static getPixelColor(image: Image, x: number, y: number): number {
    requireInside(requireNonNull(image).surface, x, y, 1, 1);
    return image.surface.readPixels()[y * image.getWidth() + x]! | 0;
  }

  static setPixelColor(image: Image, x: number, y: number, argb: number): void {
    requireInside(requireNonNull(image).surface, x, y, 1, 1);
    image.edit().readPixels()[y * image.getWidth() + x] = argb;
    if (argb >>> 24 !== 255) image.isOpaque = false;
  }
}

function bitmapImage(bytes: Int8Array, width: number, height: number, format: BitmapFormat): Image {
  return Image.fromSurface(decodeBitmap(bytes, 0, width, height, format), false);
}

function flipInPlace(image: Image, transform: number): void {
  const surface = requireNonNull(image).edit();
  const whole = { x: 0, y: 0, width: surface.width, height: surface.height };
  const flipped = extract(surface, whole, transform);
  surface.pixels.set(flipped.pixels);
}

function shrink(source: Surface, scale: number): Surface {
  const width = Math.max(1, Math.round(source.width * scale));
  const height = Math.max(1, Math.round(source.height * scale));
  const pixels = new Uint32Array(width * height).map((_, index) => {
    const x = Math.floor(((index % width) * source.width) / width);
    const y = Math.floor((Math.floor(index / width) * source.height) / height);
    return source.pixels[y * source.width + x]!;
  });
  return new Surface(width, height, pixels);
}
