import { LIGHT, lightSetLength, MAX_LIGHTS } from '../../device/ports/renderer.ts';
import { OBJECT_LENGTH } from './object.ts';

const VECTORS_PER_LIGHT = LIGHT.length / 4;

export const LIGHTING_UNIFORMS = {
  lights: lightSetLength(MAX_LIGHTS),
  object: OBJECT_LENGTH,
};

/** The lighting equation of OpenGL 1.3, section 2.13.1, as JSR 184 narrows it. Needs `OBJECT`. */
export const LIGHTING = /* glsl */ `
uniform vec4 u_lights[${1 + MAX_LIGHTS * VECTORS_PER_LIGHT}];

/** Unlike pow, it has 0 to the power of 0 as 1. */
float power(float base, float exponent) {
  if (exponent == 0.0) return 1.0;
  return base > 0.0 ? pow(base, exponent) : 0.0;
}

vec3 direction(vec3 vector) {
  float size = length(vector);
  return size > 0.0 ? vector / size : vector;
}

vec3 illuminate(vec3 point, vec3 normal, vec3 ambient, vec3 diffuse) {
  vec3 toEye = u_emissive.w > 0.0 ? direction(-point) : vec3(0.0, 0.0, 1.0);
  vec3 sum = u_emissive.rgb + ambient * u_lights[0].rgb;
  int count = int(u_lights[0].w);
  for (int i = 0; i < count; i++) {
    int first = 1 + i * ${VECTORS_PER_LIGHT};
    vec4 position = u_lights[first];
    vec4 color = u_lights[first + 1];
    vec3 toLight = position.xyz;
    float strength = 1.0;
    if (position.w > 0.0) {
      vec4 spot = u_lights[first + 2];
      float range = distance(position.xyz, point);
      toLight = direction(position.xyz - point);
      strength /= dot(u_lights[first + 3].xyz, vec3(1.0, range, range * range));
      float alignment = dot(-toLight, spot.xyz);
      strength *= alignment >= spot.w ? power(alignment, color.w) : 0.0;
    }
    float facing = dot(normal, toLight);
    if (facing > 0.0) {
      float highlight = power(dot(normal, direction(toLight + toEye)), u_specular.w);
      sum += strength * color.rgb * (facing * diffuse + highlight * u_specular.rgb);
    }
  }
  return clamp(sum, 0.0, 1.0);
}`;
