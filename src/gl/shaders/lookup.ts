import { RECIPE } from '../../device/ports/renderer.ts';

/** GLSL for one number of the recipe. */
export function recipeNumber(index: number): string {
  return `u_recipe[${index >> 2}][${index & 3}]`;
}

/** Gradient noise. `api/m3g/lookup/noise.ts` gives the same values. */
export const NOISE = /* glsl */ `
float noiseCorner(ivec3 cell, vec3 offset) {
  uvec3 mixed = uvec3(cell) * uvec3(0x8da6b343u, 0xd8163841u, 0xcb1ab31fu);
  uint hash = mixed.x ^ mixed.y ^ mixed.z;
  hash = (hash ^ (hash >> 15)) * 0x2c1b3c6du;
  hash ^= hash >> 13;
  vec3 gradient = vec3(uvec3(hash, hash >> 8, hash >> 16) & 255u) / 127.5 - 1.0;
  return dot(gradient, offset);
}

float noise(vec3 point) {
  ivec3 cell = ivec3(floor(point));
  vec3 within = point - floor(point);
  vec3 fade = within * within * within * (within * (within * 6.0 - 15.0) + 10.0);
  float sum = 0.0;
  for (int i = 0; i < 8; i++) {
    ivec3 corner = ivec3(i, i >> 1, i >> 2) & 1;
    vec3 weight = mix(1.0 - fade, fade, vec3(corner));
    sum += weight.x * weight.y * weight.z * noiseCorner(cell + corner, within - vec3(corner));
  }
  return sum;
}`;

/**
 * The colour of a lookup-table material; `api/m3g/lookup/shading.ts` is the reference. Needs `NOISE`,
 * and `ANISOTROPIC` and `NOISY` as booleans.
 */
export const LOOKUP_SHADING = /* glsl */ `
uniform vec4 u_recipe[${RECIPE.length / 4}];

vec3 shade(vec3 q, vec3 normal) {
  vec4 diffuse = u_recipe[${RECIPE.diffuse / 4}];
  vec4 specular = u_recipe[${RECIPE.specular / 4}];
  vec4 ambient = u_recipe[${RECIPE.ambient / 4}];
  vec3 diffuseSum = vec3(0.0);
  vec3 specularSum = vec3(0.0);
  int count = int(ambient.w);
  for (int i = 0; i < count; i++) {
    vec3 toLight = u_recipe[${RECIPE.lights / 4} + 2 * i].xyz;
    vec3 color = u_recipe[${RECIPE.lights / 4 + 1} + 2 * i].rgb;
    float facing = dot(toLight, q);
    float weight = 2.0 * pow(max(0.5 + 0.5 * facing, 1e-20), diffuse.w) - 1.0;
    float highlight = 2.0 * q.z * facing - toLight.z;
    if (ANISOTROPIC) {
      float along = dot(normalize(toLight + vec3(0.0, 0.0, 2.0)), q);
      weight = sqrt(max(0.0, 1.0 - weight * weight));
      highlight = dot(toLight, normal) * sqrt(max(0.0, 1.0 - along * along));
    }
    diffuseSum += color * max(0.0, weight);
    if (highlight > 0.0) specularSum += color * pow(highlight, specular.w);
  }
  if (NOISY) {
    float frequency = ${recipeNumber(RECIPE.noiseFrequency)};
    float amplitude = ${recipeNumber(RECIPE.noiseAmplitude)};
    diffuseSum *= 1.0 + amplitude * noise(frequency * q);
    specularSum *= 1.0 + amplitude * noise(frequency * (2.0 * dot(q, normal) * normal - q));
  }
  vec3 value = diffuse.rgb * diffuseSum + specular.rgb * specularSum + ambient.rgb;
  return floor(clamp(value * 255.0, 0.0, 255.0)) / 255.0;
}`;

/** A table is a texture in table order: iy runs across, and iz * size + ix down. */
export const TABLE_LOOKUP = /* glsl */ `
uniform sampler2D s_table;
/** The middle of the disc and its radius, as shares of the width. */
uniform vec4 u_disc;

vec3 readTable(vec3 q) {
  vec2 place = u_disc.x + u_disc.y * vec2(-q.y, q.x);
  return textureLod(s_table, vec2(place.x, 0.5 * place.y + (q.z > 0.0 ? 0.0 : 0.5)), 0.0).rgb;
}`;

/** The direction of the cell being baked. Cells beyond the disc repeat its rim, for the filter. */
export const CELL_DIRECTION = /* glsl */ `
/** x is the number of cells along each axis. */
uniform vec4 u_size;

vec3 cellDirection() {
  float middle = 0.5 * u_size.x;
  vec2 cell = floor(gl_FragCoord.xy);
  bool away = cell.y >= u_size.x;
  vec2 steps = vec2(cell.y - (away ? u_size.x : 0.0) - middle, middle - cell.x);
  float radius = middle - 1.0;
  float rest = radius * radius - dot(steps, steps);
  if (rest < 0.0) return vec3(normalize(steps), 0.0);
  return vec3(steps, away ? -sqrt(rest) : sqrt(rest)) / radius;
}`;
