import { clamp } from '../../../common/numbers.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import type { Numbers } from '../numbers.ts';

/** What can be animated. `AnimationTrack` publishes these. */
export const Property = {
  ALPHA: 256,
  AMBIENT_COLOR: 257,
  COLOR: 258,
  CROP: 259,
  DENSITY: 260,
  DIFFUSE_COLOR: 261,
  EMISSIVE_COLOR: 262,
  FAR_DISTANCE: 263,
  FIELD_OF_VIEW: 264,
  INTENSITY: 265,
  MORPH_WEIGHTS: 266,
  NEAR_DISTANCE: 267,
  ORIENTATION: 268,
  PICKABILITY: 269,
  SCALE: 270,
  SHININESS: 271,
  SPECULAR_COLOR: 272,
  SPOT_ANGLE: 273,
  SPOT_EXPONENT: 274,
  TRANSLATION: 275,
  VISIBILITY: 276,
} as const;

/** For each property of a class, what sets it to the legal value nearest to an animated one. */
export type Animators<Target = never> = Readonly<
  Record<number, (target: Target, value: Float64Array) => void>
>;

export function fitsProperty(property: number, componentCount: number): boolean {
  switch (property) {
    case Property.MORPH_WEIGHTS:
      return true;
    case Property.CROP:
      return componentCount === 2 || componentCount === 4;
    case Property.SCALE:
      return componentCount === 1 || componentCount === 3;
    case Property.ORIENTATION:
      return componentCount === 4;
    case Property.AMBIENT_COLOR:
    case Property.COLOR:
    case Property.DIFFUSE_COLOR:
    case Property.EMISSIVE_COLOR:
    case Property.SPECULAR_COLOR:
    case Property.TRANSLATION:
      return componentCount === 3;
    default:
      return componentCount === 1;
  }
}

function toByte(fraction: number): number {
  return Math.round(clamp(fraction, 0, 1) * 255);
}

/** `color` with its red, green and blue replaced by three fractions. */
export function withRgb(color: number, rgb: Numbers): number {
  const channels = (toByte(rgb[0]!) << 16) | (toByte(rgb[1]!) << 8) | toByte(rgb[2]!);
  return ((color & 0xff000000) | channels) >>> 0;
}

export function withAlpha(color: number, alpha: Numbers): number {
  return ((toByte(alpha[0]!) << 24) | (color & 0xffffff)) >>> 0;
}

/** Moves `crop`, and given four components also resizes it, within the limits of its owner. */
export function animateCrop(
  crop: Rectangle,
  value: Float64Array,
  minimumSize: number,
  maximumSize: number,
): void {
  crop.x = Math.round(value[0]!);
  crop.y = Math.round(value[1]!);
  if (value.length < 4) return;
  crop.width = clamp(Math.round(value[2]!), minimumSize, maximumSize);
  crop.height = clamp(Math.round(value[3]!), minimumSize, maximumSize);
}
