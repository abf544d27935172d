import { clamp } from '../../../common/numbers.ts';
import { type Animators, Property, withRgb } from '../animation/properties.ts';
import { checkArgument, checkConstant, checkRange } from '../checks.ts';
import type { Object3D } from '../object3d.ts';
import { Node, NODE_ANIMATORS } from './node.ts';

const MAX_SPOT_ANGLE = 90;
const MAX_SPOT_EXPONENT = 128;

const ANIMATORS: Animators<Light> = {
  ...NODE_ANIMATORS,
  [Property.COLOR]: (light, rgb) => light.setColor(withRgb(0, rgb)),
  [Property.INTENSITY]: (light, value) => light.setIntensity(value[0]!),
  [Property.SPOT_ANGLE]: (light, value) => light.setSpotAngle(clamp(value[0]!, 0, MAX_SPOT_ANGLE)),
  [Property.SPOT_EXPONENT]: (light, value) =>
    light.setSpotExponent(clamp(value[0]!, 0, MAX_SPOT_EXPONENT)),
};

/** A source of light. Where direction matters, it shines along its negative Z axis. */
export class Light extends Node {
  static readonly AMBIENT = 128;
  static readonly DIRECTIONAL = 129;
  static readonly OMNI = 130;
  static readonly SPOT = 131;

  /** @internal */ mode: number = Light.DIRECTIONAL;
  /** @internal */ color = 0xffffff;
  /** @internal */ intensity = 1;
  /** @internal */ constantAttenuation = 1;
  /** @internal */ linearAttenuation = 0;
  /** @internal */ quadraticAttenuation = 0;
  /** @internal */ spotAngle = 45;
  /** @internal */ spotExponent = 0;

  /** @internal */
  protected override createBlank(): Object3D {
    return new Light();
  }

  /** @internal */
  protected override animators(): Animators {
    return ANIMATORS;
  }

  setMode(mode: number): void {
    checkConstant(mode, Light.AMBIENT, Light.SPOT, 'light mode');
    this.mode = mode;
  }

  getMode(): number {
    return this.mode;
  }

  setIntensity(intensity: number): void {
    this.intensity = intensity;
  }

  getIntensity(): number {
    return this.intensity;
  }

  setColor(rgb: number): void {
    this.color = rgb & 0xffffff;
  }

  getColor(): number {
    return this.color;
  }

  /** The angle between the axis of the cone and its edge, in degrees. */
  setSpotAngle(angle: number): void {
    checkRange(angle, 0, MAX_SPOT_ANGLE, 'Spot angle');
    this.spotAngle = angle;
  }

  getSpotAngle(): number {
    return this.spotAngle;
  }

  setSpotExponent(exponent: number): void {
    checkRange(exponent, 0, MAX_SPOT_EXPONENT, 'Spot exponent');
    this.spotExponent = exponent;
  }

  getSpotExponent(): number {
    return this.spotExponent;
  }

  /** At distance d the light is divided by constant + linear × d + quadratic × d². */
  setAttenuation(constant: number, linear: number, quadratic: number): void {
    checkRange(Math.min(constant, linear, quadratic), 0, Infinity, 'Attenuation');
    checkArgument(constant + linear + quadratic !== 0, 'All attenuation coefficients are zero');
    this.constantAttenuation = constant;
    this.linearAttenuation = linear;
    this.quadraticAttenuation = quadratic;
  }

  getConstantAttenuation(): number {
    return this.constantAttenuation;
  }

  getLinearAttenuation(): number {
    return this.linearAttenuation;
  }

  getQuadraticAttenuation(): number {
    return this.quadraticAttenuation;
  }
}
