import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { Graphics } from '../graphics/graphics.ts';
import { createSurface, decodeRange, Image } from '../graphics/image.ts';
import { requireNonNull } from '../lang/checks.ts';
import { DirectGraphics } from './direct-graphics.ts';

export class DirectUtils extends JavaObject {
  static getDirectGraphics(graphics: Graphics): DirectGraphics {
    return new DirectGraphics(requireNonNull(graphics));
  }

  /** A mutable image that, unlike MIDP's, can have transparent pixels. */
  static createImage(width: number, height: number, argb: number): Image;
  static createImage(data: Int8Array | Uint8Array, offset: number, length: number): Image;
  static createImage(first: number | Int8Array | Uint8Array, second: number, third: number): Image {
    const surface =
      typeof first === 'number'
        ? createSurface(first, second, third)
        : decodeRange(first, second, third);
    return Image.fromSurface(surface, true);
  }
}
