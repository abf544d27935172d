import {
  RECIPE,
  type DrawCall,
  type TextureFunction,
  type TextureUnit,
} from '../../device/ports/renderer.ts';

/** All that changes the mesh shaders, but for textures. Each is a `#define` and a bit of a key. */
export const FEATURE = {
  VERTEX_LIGHTING: 1 << 0,
  /** An ordinary material read from a table. */
  TABLE_LIGHTING: 1 << 1,
  LOOKUP_MATERIAL: 1 << 2,
  TABLE_MODE: 1 << 3,
  IS_ANISOTROPIC: 1 << 4,
  IS_NOISY: 1 << 5,
  MATERIAL_TEXTURE: 1 << 6,
  /** Writes what `computePixel` is given instead of a colour. */
  PIXEL_INPUTS: 1 << 7,
  /** Takes the colours that `computePixel` gave. */
  PIXEL_RESULTS: 1 << 8,
  FLAT: 1 << 9,
  TWO_SIDED: 1 << 10,
  ALPHA_TEST: 1 << 11,
  LINEAR_FOG: 1 << 12,
  EXPONENTIAL_FOG: 1 << 13,
} as const;

const FIRST_UNIT_BIT = 14;
const BITS_PER_UNIT = 5;
const HAS_COLOR = 8;
const HAS_ALPHA = 16;
const TEXTURE_FUNCTIONS: readonly TextureFunction[] = [
  'replace',
  'modulate',
  'decal',
  'blend',
  'add',
];

export type UnitFeatures = Pick<TextureUnit, 'blending' | 'hasColor' | 'hasAlpha'>;

function unitKey({ image, blending, hasColor, hasAlpha }: TextureUnit): number {
  if (image === null) return 0;
  const format = (hasColor ? HAS_COLOR : 0) | (hasAlpha ? HAS_ALPHA : 0);
  return format | (TEXTURE_FUNCTIONS.indexOf(blending) + 1);
}

/** What a key says of a texture unit, or nothing if the unit is off. */
export function unitFeatures(key: number, unit: number): UnitFeatures | undefined {
  const bits = key >> (FIRST_UNIT_BIT + unit * BITS_PER_UNIT);
  const blending = TEXTURE_FUNCTIONS[(bits & (HAS_COLOR - 1)) - 1];
  if (blending === undefined) return undefined;
  return { blending, hasColor: (bits & HAS_COLOR) !== 0, hasAlpha: (bits & HAS_ALPHA) !== 0 };
}

function lightingKey(call: DrawCall, tableLighting: boolean): number {
  const { material, lookup } = call;
  if (lookup.table !== null) {
    const { recipe } = lookup.table;
    let key: number = FEATURE.LOOKUP_MATERIAL;
    if (lookup.tableMode) key |= FEATURE.TABLE_MODE;
    else if (recipe[RECIPE.noiseAmplitude] !== 0) key |= FEATURE.IS_NOISY;
    if (recipe[RECIPE.isAnisotropic] !== 0) key |= FEATURE.IS_ANISOTROPIC;
    return lookup.texture === null ? key : key | FEATURE.MATERIAL_TEXTURE;
  }
  if (material === null) return 0;

  // A table holds only what depends on the normal alone.
  const fitsTable =
    tableLighting &&
    call.lights.count > 0 &&
    call.lights.allDirectional &&
    !(material.vertexColorTracking || call.localCamera || call.flat);
  const sides = call.twoSided && call.culling !== 'back' ? FEATURE.TWO_SIDED : 0;
  return sides | (fitsTable ? FEATURE.TABLE_LIGHTING : FEATURE.VERTEX_LIGHTING);
}

export function featureKey(call: DrawCall, tableLighting: boolean): number {
  let key = lightingKey(call, tableLighting);
  if (call.flat) key |= FEATURE.FLAT;
  if (call.alphaThreshold > 0) key |= FEATURE.ALPHA_TEST;
  if (call.fog === 'linear') key |= FEATURE.LINEAR_FOG;
  if (call.fog === 'exponential') key |= FEATURE.EXPONENTIAL_FOG;
  key |= unitKey(call.textures[0]) << FIRST_UNIT_BIT;
  return key | (unitKey(call.textures[1]) << (FIRST_UNIT_BIT + BITS_PER_UNIT));
}
