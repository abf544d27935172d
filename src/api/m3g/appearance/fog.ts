import { type Animators, Property, withRgb } from '../animation/properties.ts';
import { checkConstant, checkRange } from '../checks.ts';
import { Object3D } from '../object3d.ts';

const ANIMATORS: Animators<Fog> = {
  [Property.COLOR]: (fog, rgb) => fog.setColor(withRgb(0, rgb)),
  [Property.DENSITY]: (fog, value) => fog.setDensity(Math.max(value[0]!, 0)),
  [Property.NEAR_DISTANCE]: (fog, value) => fog.setLinear(value[0]!, fog.far),
  [Property.FAR_DISTANCE]: (fog, value) => fog.setLinear(fog.near, value[0]!),
};

/** Fades what is drawn towards a colour with distance from the camera. */
export class Fog extends Object3D {
  static readonly EXPONENTIAL = 80;
  static readonly LINEAR = 81;

  /** @internal */ mode: number = Fog.LINEAR;
  /** @internal */ color = 0;
  /** @internal */ density = 1;
  /** @internal */ near = 0;
  /** @internal */ far = 1;

  /** @internal */
  protected override createBlank(): Object3D {
    return new Fog();
  }

  /** @internal */
  protected override animators(): Animators {
    return ANIMATORS;
  }

  setMode(mode: number): void {
    checkConstant(mode, Fog.EXPONENTIAL, Fog.LINEAR, 'fog mode');
    this.mode = mode;
  }

  getMode(): number {
    return this.mode;
  }

  setLinear(near: number, far: number): void {
    this.near = near;
    this.far = far;
  }

  getNearDistance(): number {
    return this.near;
  }

  getFarDistance(): number {
    return this.far;
  }

  setDensity(density: number): void {
    checkRange(density, 0, Infinity, 'Density');
    this.density = density;
  }

  getDensity(): number {
    return this.density;
  }

  setColor(rgb: number): void {
    this.color = rgb & 0xffffff;
  }

  getColor(): number {
    return this.color;
  }
}
