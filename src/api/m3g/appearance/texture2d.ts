import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { type Animators, Property, withRgb } from '../animation/properties.ts';
import { checkConstant, required } from '../checks.ts';
import { MAX_TEXTURE_DIMENSION } from '../limits.ts';
import type { Object3D, References } from '../object3d.ts';
import { Transformable, TRANSFORMABLE_ANIMATORS } from '../transformable.ts';
import type { Image2D } from './image2d.ts';

const ANIMATORS: Animators<Texture2D> = {
  ...TRANSFORMABLE_ANIMATORS,
  [Property.COLOR]: (texture, rgb) => texture.setBlendColor(withRgb(0, rgb)),
};

function isTextureSize(size: number): boolean {
  return (size & (size - 1)) === 0 && size <= MAX_TEXTURE_DIMENSION;
}

function checkedImage(image: Image2D): Image2D {
  const { width, height } = required(image, 'image');
  if (!isTextureSize(width) || !isTextureSize(height)) {
    throw new IllegalArgumentException(
      `The sides of a texture are powers of two up to ${MAX_TEXTURE_DIMENSION}, not ${width}×${height}`,
    );
  }
  return image;
}

/** An image on a surface. Its transformation applies to the texture coordinates. */
export class Texture2D extends Transformable {
  static readonly FILTER_BASE_LEVEL = 208;
  static readonly FILTER_LINEAR = 209;
  static readonly FILTER_NEAREST = 210;
  static readonly FUNC_ADD = 224;
  static readonly FUNC_BLEND = 225;
  static readonly FUNC_DECAL = 226;
  static readonly FUNC_MODULATE = 227;
  static readonly FUNC_REPLACE = 228;
  static readonly WRAP_CLAMP = 240;
  static readonly WRAP_REPEAT = 241;

  /** @internal */ image: Image2D;
  /** @internal */ blending: number = Texture2D.FUNC_MODULATE;
  /** @internal */ blendColor = 0;
  /** @internal */ wrapS: number = Texture2D.WRAP_REPEAT;
  /** @internal */ wrapT: number = Texture2D.WRAP_REPEAT;
  /** @internal */ levelFilter: number = Texture2D.FILTER_BASE_LEVEL;
  /** @internal */ imageFilter: number = Texture2D.FILTER_NEAREST;

  constructor(image: Image2D) {
    super();
    this.image = checkedImage(image);
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new Texture2D(this.image);
  }

  /** @internal */
  protected override animators(): Animators {
    return ANIMATORS;
  }

  /** @internal */
  override listReferences(into: References): void {
    super.listReferences(into);
    into.push(this.image);
  }

  setImage(image: Image2D): void {
    this.image = checkedImage(image);
  }

  getImage(): Image2D {
    return this.image;
  }

  /** How to filter between mipmap levels, and within one. */
  setFiltering(levelFilter: number, imageFilter: number): void {
    const { FILTER_BASE_LEVEL, FILTER_LINEAR, FILTER_NEAREST } = Texture2D;
    checkConstant(levelFilter, FILTER_BASE_LEVEL, FILTER_NEAREST, 'level filter');
    checkConstant(imageFilter, FILTER_LINEAR, FILTER_NEAREST, 'image filter');
    this.levelFilter = levelFilter;
    this.imageFilter = imageFilter;
  }

  getLevelFilter(): number {
    return this.levelFilter;
  }

  getImageFilter(): number {
    return this.imageFilter;
  }

  setWrapping(wrapS: number, wrapT: number): void {
    checkConstant(wrapS, Texture2D.WRAP_CLAMP, Texture2D.WRAP_REPEAT, 'wrapping mode');
    checkConstant(wrapT, Texture2D.WRAP_CLAMP, Texture2D.WRAP_REPEAT, 'wrapping mode');
    this.wrapS = wrapS;
    this.wrapT = wrapT;
  }

  getWrappingS(): number {
    return this.wrapS;
  }

  getWrappingT(): number {
    return this.wrapT;
  }

  setBlending(func: number): void {
    checkConstant(func, Texture2D.FUNC_ADD, Texture2D.FUNC_REPLACE, 'texture function');
    this.blending = func;
  }

  getBlending(): number {
    return this.blending;
  }

  setBlendColor(rgb: number): void {
    this.blendColor = rgb & 0xffffff;
  }

  getBlendColor(): number {
    return this.blendColor;
  }
}
