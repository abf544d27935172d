import { mat4, vec3 } from 'gl-matrix';
import {
  LIGHT,
  lightSetLength,
  MAX_LIGHTS,
  MAX_TABLE_LIGHTS,
  TABLE_LIGHT,
  type LightSet,
} from '../../../device/ports/renderer.ts';
import { Light } from '../nodes/light.ts';

/** One place in the light array of `Graphics3D`. */
export interface LightSlot {
  light: Light | null;
  readonly toWorld: Float32Array;
}

/** Less than any cosine, so that the cone holds every direction. */
const NO_CONE = -2;
const ORIGIN = Float32Array.of(0, 0, 0);

const toCamera = new Float32Array(16);
const position = new Float32Array(3);
/** The light's z axis. It shines the other way. */
const axis = new Float32Array(3);
const color = new Float32Array(3);
const toLight = new Float32Array(3);

/** Fills in `position`, `axis` and `color`, unless the slot does not light meshes of `scope`. */
function place({ light, toWorld }: LightSlot, view: mat4, scope: number): Light | null {
  if (light === null || !light.renderingEnabled || (light.scope & scope) === 0) return null;
  mat4.multiply(toCamera, view, toWorld);
  vec3.transformMat4(position, ORIGIN, toCamera);
  vec3.normalize(axis, vec3.set(axis, toCamera[8]!, toCamera[9]!, toCamera[10]!));
  vec3.set(color, (light.color >> 16) & 0xff, (light.color >> 8) & 0xff, light.color & 0xff);
  vec3.scale(color, color, light.intensity / 255);
  return light;
}

function coneCosine(light: Light): number {
  return light.mode === Light.SPOT ? Math.cos((light.spotAngle * Math.PI) / 180) : NO_CONE;
}

/** Gathers every ambient light that reaches `scope`, and the first `MAX_LIGHTS` of the others. */
export function gatherLights(
  slots: readonly LightSlot[],
  view: mat4,
  scope: number,
  into: LightSet,
): void {
  const { values } = into;
  values.fill(0, 0, 3);
  into.count = 0;
  into.allDirectional = true;
  for (let i = 0; i < slots.length; i++) {
    const light = place(slots[i]!, view, scope);
    if (light === null) continue;
    if (light.mode === Light.AMBIENT) {
      vec3.add(values, values, color);
    } else if (into.count < MAX_LIGHTS) {
      writeLight(light, values, lightSetLength(into.count));
      into.count += 1;
      into.allDirectional &&= light.mode === Light.DIRECTIONAL;
    }
  }
  values[3] = into.count;
}

function writeLight(light: Light, values: Float32Array, start: number): void {
  const isDirectional = light.mode === Light.DIRECTIONAL;
  values.set(isDirectional ? axis : position, start + LIGHT.position);
  values[start + LIGHT.isPositional] = isDirectional ? 0 : 1;
  values.set(color, start + LIGHT.color);
  values[start + LIGHT.spotExponent] = light.mode === Light.SPOT ? light.spotExponent : 0;
  values.set(vec3.negate(toLight, axis), start + LIGHT.spotDirection);
  values[start + LIGHT.spotCosine] = coneCosine(light);
  values[start + LIGHT.attenuation] = light.constantAttenuation;
  values[start + LIGHT.attenuation + 1] = light.linearAttenuation;
  values[start + LIGHT.attenuation + 2] = light.quadraticAttenuation;
}

/**
 * Gathers lights for a lookup table, and counts them. A table knows only directions, so an omni or
 * spot light counts as it is seen from `point`, in camera space.
 */
export function gatherTableLights(
  slots: readonly LightSlot[],
  view: mat4,
  scope: number,
  point: vec3,
  into: Float32Array,
): number {
  let count = 0;
  for (let i = 0; i < slots.length && count < MAX_TABLE_LIGHTS; i++) {
    const light = place(slots[i]!, view, scope);
    if (light === null || light.mode === Light.AMBIENT) continue;
    vec3.copy(toLight, axis);
    if (light.mode !== Light.DIRECTIONAL) {
      vec3.normalize(toLight, vec3.subtract(toLight, position, point));
      vec3.scale(color, color, strength(light, vec3.distance(position, point)));
    }
    const start = count * TABLE_LIGHT.length;
    into.set(toLight, start + TABLE_LIGHT.direction);
    into.set(color, start + TABLE_LIGHT.color);
    count += 1;
  }
  return count;
}

function strength(light: Light, distance: number): number {
  const { constantAttenuation, linearAttenuation, quadraticAttenuation } = light;
  const attenuation =
    constantAttenuation + distance * (linearAttenuation + distance * quadraticAttenuation);
  const alignment = vec3.dot(toLight, axis);
  if (attenuation === 0 || alignment < coneCosine(light)) return 0;
  return (light.mode === Light.SPOT ? alignment ** light.spotExponent : 1) / attenuation;
}
