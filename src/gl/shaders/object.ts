// What differs from one mesh to the next lies in one uniform, as each call on GL is dear. The parts
// that change most often come first, so that the rest need not be sent.
import { Change, type DrawCall } from '../../device/ports/renderer.ts';

const MATERIAL_START = 16;
const VERTICES_START = 32;
export const OBJECT_LENGTH = 48;

export const OBJECT = /* glsl */ `
uniform vec4 u_object[${OBJECT_LENGTH / 4}];
#define u_modelView mat4(u_object[0], u_object[1], u_object[2], u_object[3])
// w is 1 if vertex colours take the place of the ambient and diffuse colours.
#define u_ambient u_object[4]
#define u_diffuse u_object[5]
// w is 1 for a local camera.
#define u_emissive u_object[6]
// w is the shininess.
#define u_specular u_object[7]
#define u_color u_object[8]
#define u_positionScale u_object[9]
#define u_texScale0 u_object[10]
#define u_texScale1 u_object[11]
`;

function writeColor(values: Float32Array, start: number, color: number, w: number): void {
  values[start] = ((color >> 16) & 0xff) / 255;
  values[start + 1] = ((color >> 8) & 0xff) / 255;
  values[start + 2] = (color & 0xff) / 255;
  values[start + 3] = w;
}

function writeVector(values: Float32Array, start: number, vector: Float32Array): void {
  values[start] = vector[0]!;
  values[start + 1] = vector[1]!;
  values[start + 2] = vector[2]!;
  values[start + 3] = vector[3]!;
}

/** Brings the values of `u_object` up to date, and returns how many of them must be sent. */
export function writeObject(values: Float32Array, call: DrawCall, changes: number): number {
  const { modelView, material } = call;
  let length = 0;
  if (changes & Change.MODEL_VIEW) {
    for (let i = 0; i < MATERIAL_START; i++) values[i] = modelView[i]!;
    length = MATERIAL_START;
  }
  if (changes & Change.MATERIAL && material !== null) {
    writeColor(values, MATERIAL_START, material.ambient, material.vertexColorTracking ? 1 : 0);
    writeColor(values, MATERIAL_START + 4, material.diffuse, (material.diffuse >>> 24) / 255);
    writeColor(values, MATERIAL_START + 8, material.emissive, call.localCamera ? 1 : 0);
    writeColor(values, MATERIAL_START + 12, material.specular, material.shininess);
    length = VERTICES_START;
  }
  if (changes & Change.VERTICES) {
    const color = call.colors === null ? call.defaultColor | 0 : -1;
    writeColor(values, VERTICES_START, color, (color >>> 24) / 255);
    writeVector(values, VERTICES_START + 4, call.scaleAndBias);
    writeVector(values, VERTICES_START + 8, call.textures[0].scaleAndBias);
    writeVector(values, VERTICES_START + 12, call.textures[1].scaleAndBias);
    length = OBJECT_LENGTH;
  }
  return length;
}
