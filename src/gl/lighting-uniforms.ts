import { FLOATS_PER_LIGHT, type DrawCall, type MaterialData } from '../device/ports/renderer.ts';
import type { Uniforms } from './program.ts';
import type { LIGHTING_UNIFORMS } from './shaders/lighting.ts';

/** How many of the values of a call's lights are in use. */
export function usedLightValues({ lights }: DrawCall): number {
  return 4 + lights.count * FLOATS_PER_LIGHT;
}

export function setMaterialUniforms(
  uniforms: Uniforms<typeof LIGHTING_UNIFORMS>,
  call: DrawCall,
  material: MaterialData,
): void {
  uniforms.ambient.setColor(material.ambient, Number(material.vertexColorTracking));
  uniforms.diffuse.setColor(material.diffuse, (material.diffuse >>> 24) / 255);
  uniforms.emissive.setColor(material.emissive, Number(call.localCamera));
  uniforms.specular.setColor(material.specular, material.shininess);
}
