// The equations of the specifications, written apart from the product's code.
export type Vector = readonly number[];

export const add = (a: Vector, b: Vector): number[] => a.map((value, i) => value + b[i]!);
export const times = (a: Vector, b: Vector): number[] => a.map((value, i) => value * b[i]!);
export const scale = (a: Vector, factor: number): number[] => a.map((value) => value * factor);
export const subtract = (a: Vector, b: Vector): number[] => add(a, scale(b, -1));
export const dot = (a: Vector, b: Vector): number => times(a, b).reduce((sum, x) => sum + x);
export const unit = (a: Vector): number[] => scale(a, 1 / Math.hypot(...a));
export const mix = (a: Vector, b: Vector, t: number): number[] => add(scale(a, 1 - t), scale(b, t));
export const clamp = (a: Vector): number[] => a.map((value) => Math.min(1, Math.max(0, value)));
export const rgb = (color: number): number[] => [16, 8, 0].map((by) => ((color >> by) & 255) / 255);

export interface Lamp {
  readonly mode: 'AMBIENT' | 'DIRECTIONAL' | 'OMNI' | 'SPOT';
  readonly color: number;
  readonly intensity: number;
  /** The light's z axis. */
  readonly axis?: Vector;
  readonly position?: Vector;
  readonly attenuation?: Vector;
  readonly spotAngle?: number;
  readonly spotExponent?: number;
}

export interface Surface {
  /** Ambient, diffuse, emissive and specular. */
  readonly colors: readonly number[];
  readonly shininess: number;
  readonly localCamera?: boolean;
}

/** OpenGL 1.3, section 2.13.1, for a point and normal in camera space. */
export function lit(
  point: Vector,
  normal: Vector,
  surface: Surface,
  lamps: readonly Lamp[],
): number[] {
  const [ambient, diffuse, emissive, specular] = surface.colors.map(rgb) as [
    Vector,
    Vector,
    Vector,
    Vector,
  ];
  const n = unit(normal);
  const toEye = surface.localCamera ? unit(scale(point, -1)) : [0, 0, 1];
  const terms = lamps.map((lamp) => {
    const { mode, axis = [0, 0, 1], position = [0, 0, 0], attenuation = [1, 0, 0] } = lamp;
    const light = scale(rgb(lamp.color), lamp.intensity);
    if (mode === 'AMBIENT') return times(ambient, light);

    const way = mode === 'DIRECTIONAL' ? axis : subtract(position, point);
    const l = unit(way);
    const d = Math.hypot(...way);
    let factor = mode === 'DIRECTIONAL' ? 1 : 1 / dot(attenuation, [1, d, d * d]);
    if (mode === 'SPOT') {
      const cosine = dot(l, unit(axis));
      const isInside = Math.acos(cosine) <= ((lamp.spotAngle ?? 45) * Math.PI) / 180;
      factor *= isInside ? cosine ** (lamp.spotExponent ?? 0) : 0;
    }
    if (dot(n, l) <= 0) return [0, 0, 0];
    const highlight = Math.max(0, dot(n, unit(add(l, toEye)))) ** surface.shininess;
    return scale(times(light, add(scale(diffuse, dot(n, l)), scale(specular, highlight))), factor);
  });
  return clamp(terms.reduce(add, [...emissive]));
}
