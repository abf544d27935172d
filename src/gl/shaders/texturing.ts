import type { TextureFunction } from '../../device/ports/renderer.ts';
import type { UnitFeatures } from './features.ts';

function blendedColor(blending: TextureFunction, unit: number): string {
  switch (blending) {
    case 'replace':
      return 'texel.rgb';
    case 'modulate':
      return 'color.rgb * texel.rgb';
    case 'decal':
      return 'mix(color.rgb, texel.rgb, texel.a)';
    case 'blend':
      return `mix(color.rgb, u_blendColor${unit}.rgb, texel.rgb)`;
    case 'add':
      return 'min(color.rgb + texel.rgb, 1.0)';
  }
}

function blendedAlpha(blending: TextureFunction): string {
  if (blending === 'decal') return 'color.a';
  return blending === 'replace' ? 'texel.a' : 'color.a * texel.a';
}

/** Defines `applyTexture0` or `applyTexture1`, by the table in the description of `Texture2D`. */
export function textureFunction(unit: number, features: UnitFeatures): string {
  const { blending, hasColor, hasAlpha } = features;
  return /* glsl */ `
uniform sampler2D s_texture${unit};
uniform vec4 u_blendColor${unit};
in vec3 v_texCoord${unit};

vec4 applyTexture${unit}(vec4 color) {
  vec4 texel = textureProj(s_texture${unit}, v_texCoord${unit});
  return vec4(
    ${hasColor ? blendedColor(blending, unit) : 'color.rgb'},
    ${hasAlpha ? blendedAlpha(blending) : 'color.a'});
}`;
}
