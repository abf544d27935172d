import { RECIPE } from '../../device/ports/renderer.ts';
import { FEATURE, unitFeatures } from './features.ts';
import { LIGHTING, LIGHTING_UNIFORMS } from './lighting.ts';
import { LOOKUP_SHADING, NOISE, TABLE_LOOKUP } from './lookup.ts';
import { OBJECT } from './object.ts';
import { textureFunction } from './texturing.ts';

export const MESH_UNIFORMS = {
  ...LIGHTING_UNIFORMS,
  projection: 16,
  output: 4,
  texMatrix0: 16,
  texMatrix1: 16,
  blendColor0: 4,
  blendColor1: 4,
  fog: 4,
  fogColor: 4,
  disc: 4,
  recipe: RECIPE.length,
  worldX: 4,
};

const SHARED = /* glsl */ `
#ifdef FLAT
#define SHADED flat
#else
#define SHADED smooth
#endif
#if defined(TABLE_LIGHTING) || defined(LOOKUP_MATERIAL)
#define PIXEL_LIGHTING
#endif
#if defined(LINEAR_FOG) || defined(EXPONENTIAL_FOG)
#define FOG
#endif

/** The alpha factor, the alpha threshold, the least alpha written, and -1 if depth is reversed. */
uniform vec4 u_output;`;

const VERTEX_SHADER = /* glsl */ `
${OBJECT}
uniform mat4 u_projection;
uniform mat4 u_texMatrix0;
uniform mat4 u_texMatrix1;
in vec3 a_position;
in vec3 a_normal;
in vec4 a_color;
in vec3 a_texCoord0;
in vec3 a_texCoord1;

// Passes over the same triangles must agree on their depth, whatever else their programs do.
invariant gl_Position;
#ifdef PIXEL_LIGHTING
SHADED out vec3 v_normal;
#else
SHADED out vec4 v_color;
#endif
#if defined(TWO_SIDED) && defined(VERTEX_LIGHTING)
SHADED out vec3 v_backColor;
#endif
#ifdef LOOKUP_MATERIAL
out vec2 v_uv;
#endif
#ifdef TEXTURE0
out vec3 v_texCoord0;
#endif
#ifdef TEXTURE1
out vec3 v_texCoord1;
#endif
#ifdef FOG
out float v_distance;
#endif

#ifdef VERTEX_LIGHTING
${LIGHTING}
#endif

vec4 scaled(vec3 value, vec4 scaleAndBias) {
  return vec4(value * scaleAndBias.x + scaleAndBias.yzw, 1.0);
}

/** Through the inverse transpose, but for its length. Here it costs the CPU nothing. */
vec3 eyeNormal() {
  mat3 m = mat3(u_modelView);
  mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  return cofactors * a_normal * (dot(m[0], cofactors[0]) < 0.0 ? -1.0 : 1.0);
}

void main() {
  vec4 eye = u_modelView * scaled(a_position, u_positionScale);
  // Pictures have their top row first.
  gl_Position = (u_projection * eye) * vec4(1.0, -1.0, u_output.w, 1.0);

#ifdef PIXEL_LIGHTING
  v_normal = normalize(eyeNormal());
#else
  v_color = a_color * u_color;
#ifdef VERTEX_LIGHTING
  vec3 point = eye.xyz / eye.w;
  vec3 normal = direction(eyeNormal());
  vec3 ambient = u_ambient.w > 0.0 ? v_color.rgb : u_ambient.rgb;
  vec4 diffuse = u_ambient.w > 0.0 ? v_color : u_diffuse;
  v_color = vec4(illuminate(point, normal, ambient, diffuse.rgb), diffuse.a);
#ifdef TWO_SIDED
  v_backColor = illuminate(point, -normal, ambient, diffuse.rgb);
#endif
#endif
  v_color.a *= u_output.x;
#endif

#ifdef LOOKUP_MATERIAL
  v_uv = scaled(a_texCoord0, u_texScale0).xy;
#endif
#ifdef TEXTURE0
  v_texCoord0 = (u_texMatrix0 * scaled(a_texCoord0, u_texScale0)).xyw;
#endif
#ifdef TEXTURE1
  v_texCoord1 = (u_texMatrix1 * scaled(a_texCoord1, u_texScale1)).xyw;
#endif
#ifdef FOG
  v_distance = -eye.z / eye.w;
#endif
}`;

/** What an app's own GLSL may use, and must define, is in docs/3d.md. */
const LOOKUP_MATERIAL = /* glsl */ `
uniform sampler2D s_materialTexture;
uniform sampler2D s_computed;
/** w is the render scale. */
uniform vec4 u_worldX;
in vec2 v_uv;

${NOISE}
#ifndef TABLE_MODE
${LOOKUP_SHADING}
#endif

struct Pixel {
  vec2 position;
  vec3 normal;
  vec3 color;
  vec2 uv;
};

vec3 lookUp(vec3 normal) {
  vec3 q = normal;
  if (ANISOTROPIC) {
    vec3 tangent = cross(u_worldX.xyz, normal);
    if (dot(tangent, tangent) > 1e-12) q = normalize(tangent);
  }
#ifdef TABLE_MODE
  return readTable(q);
#else
  return shade(q, normal);
#endif
}

vec3 texel(vec2 uv) {
#ifdef MATERIAL_TEXTURE
  return textureLod(s_materialTexture, uv, 0.0).rgb;
#else
  return vec3(1.0);
#endif
}

vec3 computePixel(Pixel pixel);`;

const DEFAULT_PIXEL_SHADER = /* glsl */ `
vec3 computePixel(Pixel pixel) {
#if defined(PIXEL_RESULTS)
  return texelFetch(s_computed, ivec2(gl_FragCoord.xy), 0).bgr;
#elif defined(MATERIAL_TEXTURE)
  return texel(pixel.uv);
#else
  return pixel.color;
#endif
}`;

const FRAGMENT_SHADER = /* glsl */ `
#ifdef PIXEL_LIGHTING
SHADED in vec3 v_normal;
${TABLE_LOOKUP}
#else
SHADED in vec4 v_color;
#endif
#if defined(TWO_SIDED) && defined(VERTEX_LIGHTING)
SHADED in vec3 v_backColor;
#endif
#ifdef LOOKUP_MATERIAL
${LOOKUP_MATERIAL}
#endif
#ifdef FOG
/** The far distance, the inverse of the depth of a linear fog, and the density. */
uniform vec4 u_fog;
uniform vec4 u_fogColor;
in float v_distance;
#endif

vec4 surfaceColor() {
#if defined(LOOKUP_MATERIAL)
  vec3 normal = normalize(v_normal);
  Pixel pixel = Pixel(gl_FragCoord.xy / u_worldX.w, normal, lookUp(normal), v_uv);
  return vec4(clamp(computePixel(pixel), 0.0, 1.0), u_output.x);
#elif defined(TABLE_LIGHTING) && defined(TWO_SIDED)
  return vec4(readTable(normalize(gl_FrontFacing ? v_normal : -v_normal)), u_output.x);
#elif defined(TABLE_LIGHTING)
  return vec4(readTable(normalize(v_normal)), u_output.x);
#elif defined(TWO_SIDED)
  return vec4(gl_FrontFacing ? v_color.rgb : v_backColor, v_color.a);
#else
  return v_color;
#endif
}

#ifdef PIXEL_INPUTS
out uvec4 inputs;

void main() {
  uvec3 lit = uvec3(lookUp(normalize(v_normal)) * 255.0 + 0.5);
  uint color = 0xff000000u | lit.r << 16 | lit.g << 8 | lit.b;
  inputs = uvec4(color, floatBitsToUint(vec3(gl_FragCoord.w, v_uv)));
}
#else
out vec4 fragment;

void main() {
  vec4 color = surfaceColor();
#ifdef TEXTURE0
  color = applyTexture0(color);
#endif
#ifdef TEXTURE1
  color = applyTexture1(color);
#endif
#ifdef FOG
#ifdef LINEAR_FOG
  float clarity = (u_fog.x - abs(v_distance)) * u_fog.y;
#else
  float clarity = exp(-u_fog.z * abs(v_distance));
#endif
  color.rgb = mix(u_fogColor.rgb, color.rgb, clamp(clarity, 0.0, 1.0));
#endif
#ifdef ALPHA_TEST
  // Both sides are compared as bytes, or interpolation could fail an alpha of exactly 1.
  if (floor(color.a * 255.0 + 0.5) < u_output.y) discard;
#endif
  fragment = vec4(color.rgb, max(color.a, u_output.z));
}
#endif`;

/** The vertex and fragment shaders for a feature key. `pixelShader` is the app's own GLSL. */
export function meshShaders(key: number, pixelShader: string | null): [string, string] {
  const defines = Object.entries(FEATURE)
    .filter(([, bit]) => (key & bit) !== 0)
    .map(([name]) => name);
  defines.push(`ANISOTROPIC ${(key & FEATURE.IS_ANISOTROPIC) !== 0}`);
  defines.push(`NOISY ${(key & FEATURE.IS_NOISY) !== 0}`);

  const functions: string[] = [];
  for (const unit of [0, 1]) {
    const features = unitFeatures(key, unit);
    if (features === undefined) continue;
    defines.push(`TEXTURE${unit}`);
    functions.push(textureFunction(unit, features));
  }

  const head = [...defines.map((define) => `#define ${define}`), SHARED].join('\n');
  const fragment = [head, ...functions, FRAGMENT_SHADER];
  // `#line` makes errors count from the app's own first line.
  if (pixelShader !== null) fragment.push('#line 1', pixelShader);
  else if (key & FEATURE.LOOKUP_MATERIAL) fragment.push(DEFAULT_PIXEL_SHADER);
  return [`${head}\n${VERTEX_SHADER}`, fragment.join('\n')];
}
