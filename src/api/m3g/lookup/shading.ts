// The colour of a lookup-table material. `gl/shaders/lookup.ts` does the same on the GPU.
import { vec3, type ReadonlyVec3 } from 'gl-matrix';
import { clamp } from '../../../common/numbers.ts';
import { RECIPE, TABLE_LIGHT } from '../../../device/ports/renderer.ts';
import { noise } from './noise.ts';

const TWICE_TO_VIEWER = Float64Array.of(0, 0, 2);

const toLight = new Float64Array(3);
const color = new Float64Array(3);
const halfway = new Float64Array(3);
const mirrored = new Float64Array(3);
const diffuseSum = new Float64Array(3);
const specularSum = new Float64Array(3);

function readVector(into: vec3, recipe: Float64Array, start: number): void {
  vec3.set(into, recipe[start]!, recipe[start + 1]!, recipe[start + 2]!);
}

function roughness(recipe: Float64Array, direction: ReadonlyVec3): number {
  const frequency = recipe[RECIPE.noiseFrequency]!;
  const amplitude = recipe[RECIPE.noiseAmplitude]!;
  if (amplitude === 0) return 1;
  const x = frequency * direction[0]!;
  return 1 + amplitude * noise(x, frequency * direction[1]!, frequency * direction[2]!);
}

function addLight(recipe: Float64Array, q: ReadonlyVec3, normal: ReadonlyVec3): void {
  const facing = vec3.dot(toLight, q);
  let weight = 2 * Math.max(0, (1 + facing) / 2) ** recipe[RECIPE.diffuseExponent]! - 1;
  let highlight = 2 * q[2]! * facing - toLight[2]!;
  if (recipe[RECIPE.isAnisotropic] !== 0) {
    vec3.normalize(halfway, vec3.add(halfway, toLight, TWICE_TO_VIEWER));
    weight = sineOf(weight);
    highlight = vec3.dot(toLight, normal) * sineOf(vec3.dot(halfway, q));
  }
  vec3.scaleAndAdd(diffuseSum, diffuseSum, color, Math.max(0, weight));
  if (highlight <= 0) return;
  vec3.scaleAndAdd(specularSum, specularSum, color, highlight ** recipe[RECIPE.specularExponent]!);
}

function sineOf(cosine: number): number {
  return Math.sqrt(Math.max(0, 1 - cosine * cosine));
}

/** 0xFFRRGGBB for the unit direction `q`: the normal, or the tangent of an anisotropic material. */
export function shade(recipe: Float64Array, q: ReadonlyVec3, normal: ReadonlyVec3): number {
  vec3.zero(diffuseSum);
  vec3.zero(specularSum);
  for (let i = 0; i < recipe[RECIPE.lightCount]!; i++) {
    const start = RECIPE.lights + i * TABLE_LIGHT.length;
    readVector(toLight, recipe, start + TABLE_LIGHT.direction);
    readVector(color, recipe, start + TABLE_LIGHT.color);
    addLight(recipe, q, normal);
  }
  vec3.subtract(mirrored, vec3.scale(mirrored, normal, 2 * vec3.dot(q, normal)), q);
  vec3.scale(diffuseSum, diffuseSum, roughness(recipe, q));
  vec3.scale(specularSum, specularSum, roughness(recipe, mirrored));

  let packed = 0xff;
  for (let channel = 0; channel < 3; channel++) {
    const value =
      recipe[RECIPE.diffuse + channel]! * diffuseSum[channel]! +
      recipe[RECIPE.specular + channel]! * specularSum[channel]! +
      recipe[RECIPE.ambient + channel]!;
    packed = packed * 256 + Math.trunc(clamp(255 * value, 0, 255));
  }
  return packed;
}
