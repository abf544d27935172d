// Puts M3G's objects into the renderer's terms.
import { mat4 } from 'gl-matrix';
import {
  Change,
  lightSetLength,
  MAX_LIGHTS,
  type Blending,
  type DrawCall,
  type TextureFunction,
  type TextureUnit,
} from '../../../device/ports/renderer.ts';
import type { Appearance } from '../appearance/appearance.ts';
import { CompositingMode } from '../appearance/compositing-mode.ts';
import { Fog } from '../appearance/fog.ts';
import { Image2D } from '../appearance/image2d.ts';
import { PolygonMode } from '../appearance/polygon-mode.ts';
import { Texture2D } from '../appearance/texture2d.ts';
import type { VertexBuffer } from '../geometry/vertex-buffer.ts';

const UNSCALED = Float32Array.of(1, 0, 0, 0);
export const IDENTITY = mat4.identity(new Float32Array(16)) as Float32Array;

const DEFAULT_POLYGON_MODE = new PolygonMode();
const DEFAULT_COMPOSITING_MODE = new CompositingMode();

const BLENDINGS: Readonly<Record<number, Blending>> = {
  [CompositingMode.ALPHA]: 'alpha',
  [CompositingMode.ALPHA_ADD]: 'alphaAdd',
  [CompositingMode.MODULATE]: 'modulate',
  [CompositingMode.MODULATE_X2]: 'modulateX2',
  [CompositingMode.REPLACE]: 'replace',
};

const CULLINGS: Readonly<Record<number, DrawCall['culling']>> = {
  [PolygonMode.CULL_BACK]: 'back',
  [PolygonMode.CULL_FRONT]: 'front',
  [PolygonMode.CULL_NONE]: 'none',
};

const TEXTURE_FUNCTIONS: Readonly<Record<number, TextureFunction>> = {
  [Texture2D.FUNC_ADD]: 'add',
  [Texture2D.FUNC_BLEND]: 'blend',
  [Texture2D.FUNC_DECAL]: 'decal',
  [Texture2D.FUNC_MODULATE]: 'modulate',
  [Texture2D.FUNC_REPLACE]: 'replace',
};

const LEVEL_FILTERS: Readonly<Record<number, TextureUnit['levelFilter']>> = {
  [Texture2D.FILTER_BASE_LEVEL]: 'base',
  [Texture2D.FILTER_LINEAR]: 'linear',
  [Texture2D.FILTER_NEAREST]: 'nearest',
};

function createTextureUnit(): TextureUnit {
  return {
    image: null,
    hasColor: true,
    hasAlpha: true,
    coordinates: null,
    scaleAndBias: UNSCALED,
    matrix: IDENTITY,
    blending: 'modulate',
    blendColor: 0,
    imageFilter: 'nearest',
    levelFilter: 'base',
    repeatS: false,
    repeatT: false,
  };
}

/** An unlit, untextured call without triangles. */
export function createDrawCall(): DrawCall {
  return {
    changes: Change.ALL,
    projection: IDENTITY,
    modelView: IDENTITY,
    vertices: {},
    positions: { version: 0, componentCount: 3, data: new Int8Array(0) },
    scaleAndBias: UNSCALED,
    normals: null,
    colors: null,
    defaultColor: 0xffffffff,
    alphaFactor: 1,
    indices: { triangles: new Uint16Array(0) },
    textures: [createTextureUnit(), createTextureUnit()],
    material: null,
    lookup: {
      table: null,
      tableMode: true,
      opacity: 1,
      texture: null,
      shader: null,
      pixelFunction: null,
      worldX: new Float32Array(3),
    },
    lights: {
      values: new Float32Array(lightSetLength(MAX_LIGHTS)),
      count: 0,
      allDirectional: true,
    },
    culling: 'none',
    clockwise: false,
    flat: false,
    twoSided: false,
    localCamera: false,
    blending: 'replace',
    alphaThreshold: 0,
    colorWrite: true,
    alphaWrite: true,
    depthTest: true,
    depthWrite: true,
    depthOffsetFactor: 0,
    depthOffsetUnits: 0,
    fog: 'none',
    fogColor: 0,
    fogNear: 0,
    fogFar: 1,
    fogDensity: 1,
  };
}

/** The buffer must have passed `checkDrawable`. */
export function setVertices(call: DrawCall, vertices: VertexBuffer): void {
  call.vertices = vertices;
  call.positions = vertices.positions!;
  call.scaleAndBias = vertices.positionScaleBias;
  call.normals = vertices.normals;
  call.colors = vertices.colors;
  call.defaultColor = vertices.defaultColor;
  for (let i = 0; i < call.textures.length; i++) {
    call.textures[i]!.coordinates = vertices.texCoords[i]!;
    call.textures[i]!.scaleAndBias = vertices.texCoordScaleBias[i]!;
  }
}

export function setPolygonMode(call: DrawCall, appearance: Appearance): void {
  const mode = appearance.polygonMode ?? DEFAULT_POLYGON_MODE;
  call.culling = CULLINGS[mode.culling]!;
  call.clockwise = mode.winding === PolygonMode.WINDING_CW;
  call.flat = mode.shading === PolygonMode.SHADE_FLAT;
  call.twoSided = mode.twoSidedLighting;
  call.localCamera = mode.localCameraLighting;
}

/** Sets the parts of an appearance that apply to sprites too. */
export function setCompositingAndFog(call: DrawCall, appearance: Appearance): void {
  const mode = appearance.compositingMode ?? DEFAULT_COMPOSITING_MODE;
  call.blending = BLENDINGS[mode.blending]!;
  call.alphaThreshold = mode.alphaThreshold;
  call.colorWrite = mode.colorWrite;
  call.alphaWrite = mode.alphaWrite;
  call.depthTest = mode.depthTest;
  call.depthWrite = mode.depthWrite;
  call.depthOffsetFactor = mode.depthOffsetFactor;
  call.depthOffsetUnits = mode.depthOffsetUnits;

  const { fog } = appearance;
  call.fog = 'none';
  if (fog === null) return;
  call.fog = fog.mode === Fog.LINEAR ? 'linear' : 'exponential';
  call.fogColor = fog.color;
  call.fogNear = fog.near;
  call.fogFar = fog.far;
  call.fogDensity = fog.density;
}

export function setTexture(unit: TextureUnit, texture: Texture2D | null): void {
  unit.image = null;
  if (texture === null) return;
  const { image } = texture;
  unit.image = image;
  unit.hasColor = image.format !== Image2D.ALPHA;
  unit.hasAlpha = image.format !== Image2D.LUMINANCE && image.format !== Image2D.RGB;
  unit.matrix = texture.compositeMatrix();
  unit.blending = TEXTURE_FUNCTIONS[texture.blending]!;
  unit.blendColor = texture.blendColor;
  unit.imageFilter = texture.imageFilter === Texture2D.FILTER_LINEAR ? 'linear' : 'nearest';
  unit.levelFilter = LEVEL_FILTERS[texture.levelFilter]!;
  unit.repeatS = texture.wrapS === Texture2D.WRAP_REPEAT;
  unit.repeatT = texture.wrapT === Texture2D.WRAP_REPEAT;
}
