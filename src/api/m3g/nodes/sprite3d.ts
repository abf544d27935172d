import type { Rectangle } from '../../../raster/surface.ts';
import { animateCrop, type Animators, Property } from '../animation/properties.ts';
import type { Appearance } from '../appearance/appearance.ts';
import type { Image2D } from '../appearance/image2d.ts';
import { checkRange, required } from '../checks.ts';
import { MAX_SPRITE_CROP_DIMENSION as MAX_CROP } from '../limits.ts';
import type { Object3D, References } from '../object3d.ts';
import { Node, NODE_ANIMATORS } from './node.ts';

const ANIMATORS: Animators<Sprite3D> = {
  ...NODE_ANIMATORS,
  [Property.CROP]: (sprite, value) => animateCrop(sprite.crop, value, -MAX_CROP, MAX_CROP),
};

function wholeOf(image: Image2D): Rectangle {
  const { width, height } = required(image, 'image');
  return { x: 0, y: 0, width: Math.min(width, MAX_CROP), height: Math.min(height, MAX_CROP) };
}

/** An image that faces the viewer: a unit square if scaled, or else pixel for pixel. */
export class Sprite3D extends Node {
  /** @internal */ readonly scaled: boolean;
  /** @internal */ image: Image2D;
  /** @internal */ appearance: Appearance | null;
  /** @internal */ crop: Rectangle;

  constructor(scaled: boolean, image: Image2D, appearance: Appearance | null) {
    super();
    this.scaled = scaled;
    this.image = image;
    this.appearance = appearance;
    this.crop = wholeOf(image);
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new Sprite3D(this.scaled, this.image, null);
  }

  /** @internal */
  protected override animators(): Animators {
    return ANIMATORS;
  }

  /** @internal */
  override listReferences(into: References): void {
    super.listReferences(into);
    into.push(this.image, this.appearance);
  }

  isScaled(): boolean {
    return this.scaled;
  }

  setAppearance(appearance: Appearance | null): void {
    this.appearance = appearance;
  }

  getAppearance(): Appearance | null {
    return this.appearance;
  }

  /** Also resets the crop rectangle. */
  setImage(image: Image2D): void {
    this.crop = wholeOf(image);
    this.image = image;
  }

  getImage(): Image2D {
    return this.image;
  }

  /** A negative width or height mirrors the same area. */
  setCrop(x: number, y: number, width: number, height: number): void {
    checkRange(width, -MAX_CROP, MAX_CROP, 'Crop width');
    checkRange(height, -MAX_CROP, MAX_CROP, 'Crop height');
    this.crop = { x, y, width, height };
  }

  getCropX(): number {
    return this.crop.x;
  }

  getCropY(): number {
    return this.crop.y;
  }

  getCropWidth(): number {
    return this.crop.width;
  }

  getCropHeight(): number {
    return this.crop.height;
  }
}
