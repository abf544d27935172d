import { setPackedSample } from '../../../raster/packed-color.ts';
import { ArrayIndexOutOfBoundsException } from '../../../vm/runtime/exceptions.ts';
import { requireRange } from '../../graphics/checks.ts';
import { Graphics } from '../../graphics/graphics.ts';
import { requireNonNull } from '../../lang/checks.ts';
import { NativeMem } from '../native-mem.ts';
import { imageOf } from './extended-image.ts';
import type { Picture } from './masks.ts';

/** Something that a `GraphicObjectManager` paints. By itself it has no picture. */
export class GraphicObject extends NativeMem {
  private visible = true;

  getVisible(): boolean {
    return this.visible;
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
  }

  /** @internal */
  draw?(graphics: Graphics): void;
}

/** Paints its objects from the first to the last, so the last is on top. */
export class GraphicObjectManager extends NativeMem {
  private readonly objects: GraphicObject[] = [];

  /** From a byte for each pixel to a bit for each. */
  static createTextureBits(width: number, height: number, texture: Int8Array): Int8Array {
    requireRange(texture, 0, width * height);
    const bits = new Int8Array(Math.ceil((width * height) / 8));
    for (let index = 0; index < width * height; index++) {
      setPackedSample(bits, index, 1, texture[index] === 0 ? 0 : 1);
    }
    return bits;
  }

  addObject(object: GraphicObject): void {
    this.objects.push(requireNonNull(object));
  }

  insertObject(object: GraphicObject, position: number): void {
    checkPosition(position, this.objects.length + 1);
    this.objects.splice(position, 0, requireNonNull(object));
  }

  getObjectAt(position: number): GraphicObject {
    return this.objects[checkPosition(position, this.objects.length)]!;
  }

  getObjectPosition(object: GraphicObject): number {
    return this.objects.indexOf(object);
  }

  deleteObject(target: GraphicObject | number): void {
    const position =
      typeof target === 'number'
        ? checkPosition(target, this.objects.length)
        : this.getObjectPosition(target);
    if (position >= 0) this.objects.splice(position, 1);
  }

  /** The drawing area reaches from (x, y) to the far edges of the picture. */
  paint(picture: Picture, x: number, y: number): void {
    const surface = imageOf(picture).edit();
    const graphics = new Graphics(surface, 'image');
    graphics.translate(x, y);
    graphics.clipRect(0, 0, surface.width - x, surface.height - y);
    for (const object of this.objects) {
      if (object.getVisible()) object.draw?.(graphics);
    }
  }
}

function checkPosition(position: number, count: number): number {
  if (position >= 0 && position < count) return position;
  throw new ArrayIndexOutOfBoundsException(`No object at ${position}`);
}
