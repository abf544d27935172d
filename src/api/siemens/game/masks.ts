import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { Image } from '../../graphics/image.ts';
import { requireNonNull } from '../../lang/checks.ts';
import { sameSize } from '../../lcdui/geometry.ts';
import { decodeBitmap, isDark, ONE_BIT } from '../bitmaps.ts';
import { type ExtendedImage, imageOf, requireWholeBytes } from './extended-image.ts';

export type Picture = Image | ExtendedImage;

/** A copy of a picture that is transparent wherever its mask is not black. */
export function applyMask(picture: Picture, mask: Picture | null): Image {
  const image = imageOf(picture);
  requireWholeBytes(image.getWidth());
  if (mask === null) return Image.createImage(image);

  const maskSurface = imageOf(mask).surface;
  if (!sameSize(image.surface, maskSurface)) {
    throw new IllegalArgumentException('The image and its mask differ in size');
  }
  const maskPixels = maskSurface.readPixels();
  const pixels = image.surface
    .readPixels()
    .map((color, index) => (isDark(maskPixels[index]!) ? color : 0));
  return Image.createRGBImage(pixels, image.getWidth(), image.getHeight(), true);
}

/** One bit for each pixel. */
export function pictureOfBits(
  bits: Int8Array,
  offset: number,
  width: number,
  height: number,
): Image {
  if ((requireNonNull(bits).length - offset) * 8 < width * height) {
    throw new IllegalArgumentException(`The bitmap is too short for ${width} by ${height}`);
  }
  return Image.fromSurface(decodeBitmap(bits, offset, width, height, ONE_BIT), false);
}
