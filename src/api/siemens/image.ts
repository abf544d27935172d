import { encodeBmp } from '../../codecs/bmp-encoder.ts';
import { currentDevice } from '../../device/current-device.ts';
import { contentOf } from '../../device/storage/files.ts';
import { extract } from '../../raster/blit.ts';
import type { Surface } from '../../raster/surface.ts';
import { FLIP_X, FLIP_Y } from '../../raster/transform.ts';
import { IOException } from '../../vm/runtime/exceptions.ts';
import { createIfMissing, readableFile, truncate, write } from '../file/file-system.ts';
import { resolveSiemensPath } from '../file/siemens/paths.ts';
import { requireInside } from '../graphics/checks.ts';
import { createSurface, decode, decodeResource, Image } from '../graphics/image.ts';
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
    return scaledImage(
      surface,
      surface.width * Math.min(1, scale),
      surface.height * Math.min(1, scale),
    );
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
  /** A side that is not above 0 follows from the other, or keeps its length. */
  static createImageFromFile(name: string, width: number, height: number): Image {
    const surface = decode(contentOf(readableFile(resolveSiemensPath(name))), IOException);
    const scaleX = Math.max(0, width) / surface.width;
    const scaleY = Math.max(0, height) / surface.height;
    return scaledImage(
      surface,
      surface.width * (scaleX || scaleY || 1),
      surface.height * (scaleY || scaleX || 1),
    );
  }

  /** Java's `createImageFromFile` with a flag. */
  static createScreenImageFromFile(name: string, fillsScreen: boolean): Image {
    const { width, height } = fillsScreen ? currentDevice().screen : { width: 0, height: 0 };
    return SiemensLcduiImage.createImageFromFile(name, width, height);
  }

  static writeBmpToFile(image: Image, name: string): void {
    const { surface } = requireNonNull(image);
    const { width, height } = surface;
    const path = resolveSiemensPath(name);
    createIfMissing(path);
    truncate(path, write(path, 0, encodeBmp({ width, height, pixels: surface.readPixels() })));
  }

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

function scaledImage(source: Surface, exactWidth: number, exactHeight: number): Image {
  const width = Math.max(1, Math.round(exactWidth));
  const height = Math.max(1, Math.round(exactHeight));
  const scaled = createSurface(width, height, 0);
  const { pixels } = scaled;
  for (let index = 0; index < pixels.length; index++) {
    const x = Math.floor(((index % width) * source.width) / width);
    const y = Math.floor((Math.floor(index / width) * source.height) / height);
    pixels[index] = source.pixels[y * source.width + x]!;
  }
  return Image.fromSurface(scaled, false);
}
