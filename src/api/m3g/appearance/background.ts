import type { Rectangle } from '../../../raster/surface.ts';
import {
  animateCrop,
  type Animators,
  Property,
  withAlpha,
  withRgb,
} from '../animation/properties.ts';
import { checkArgument, checkConstant } from '../checks.ts';
import { Object3D, type References } from '../object3d.ts';
import { Image2D } from './image2d.ts';

const ANIMATORS: Animators<Background> = {
  [Property.ALPHA]: (background, alpha) => background.setColor(withAlpha(background.color, alpha)),
  [Property.COLOR]: (background, rgb) => background.setColor(withRgb(background.color, rgb)),
  [Property.CROP]: (background, value) => animateCrop(background.crop, value, 0, Infinity),
};

/** Whether and with what the viewport is cleared. */
export class Background extends Object3D {
  static readonly BORDER = 32;
  static readonly REPEAT = 33;

  /** @internal */ color = 0;
  /** @internal */ image: Image2D | null = null;
  /** @internal */ imageModeX: number = Background.BORDER;
  /** @internal */ imageModeY: number = Background.BORDER;
  /** @internal */ crop: Rectangle = { x: 0, y: 0, width: 0, height: 0 };
  /** @internal */ colorClear = true;
  /** @internal */ depthClear = true;

  /** @internal */
  protected override createBlank(): Object3D {
    return new Background();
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

  setColorClearEnable(enable: boolean): void {
    this.colorClear = enable;
  }

  isColorClearEnabled(): boolean {
    return this.colorClear;
  }

  setDepthClearEnable(enable: boolean): void {
    this.depthClear = enable;
  }

  isDepthClearEnabled(): boolean {
    return this.depthClear;
  }

  setColor(argb: number): void {
    this.color = argb >>> 0;
  }

  getColor(): number {
    return this.color;
  }

  /** Takes an RGB or RGBA image of any size, and resets the crop rectangle to all of it. */
  setImage(image: Image2D | null): void {
    if (image !== null) {
      checkConstant(image.format, Image2D.RGB, Image2D.RGBA, 'format for a background');
      this.setCrop(0, 0, image.width, image.height);
    }
    this.image = image;
  }

  getImage(): Image2D | null {
    return this.image;
  }

  setImageMode(modeX: number, modeY: number): void {
    checkConstant(modeX, Background.BORDER, Background.REPEAT, 'image mode');
    checkConstant(modeY, Background.BORDER, Background.REPEAT, 'image mode');
    this.imageModeX = modeX;
    this.imageModeY = modeY;
  }

  getImageModeX(): number {
    return this.imageModeX;
  }

  getImageModeY(): number {
    return this.imageModeY;
  }

  /** The part of the image that is stretched over the viewport. */
  setCrop(x: number, y: number, width: number, height: number): void {
    checkArgument(width >= 0 && height >= 0, 'The crop rectangle has a negative size');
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
