// What `Graphics3D` needs from a GPU. Matrices are column-major and colours are 0xAARRGGBB. The
// caller reuses its records from call to call; only objects with a `version` have a lasting identity.
import type { Rectangle, Surface } from '../../raster/surface.ts';

export const MAX_LIGHTS = 8;
export const MAX_TABLE_LIGHTS = 20;

/** Where each part of one light in a `LightSet` starts. The GPU reads four numbers at a time. */
export const LIGHT = {
  /** For a directional light, the way to it. */
  position: 0,
  isPositional: 3,
  color: 4,
  spotExponent: 7,
  spotDirection: 8,
  spotCosine: 11,
  /** Constant, linear and quadratic. */
  attenuation: 12,
  length: 16,
} as const;

/** The same for a light in a recipe. */
export const TABLE_LIGHT = { direction: 0, color: 4, length: 8 } as const;

/** How many values a `LightSet` with `count` lights uses, which is where the next would start. */
export function lightSetLength(count: number): number {
  return 4 + count * LIGHT.length;
}

/** A surface from one `bindTarget` to its release. Rectangles are in the surface's pixels. */
export interface RenderTarget {
  readonly surface: Surface;
  /** An offscreen `Image2D`, which is never drawn at a higher resolution. */
  readonly offscreen: boolean;
  readonly hasAlpha: boolean;
  readonly hasDepth: boolean;
  readonly antialias: boolean;
  readonly viewport: Rectangle;
  /** The visible part of the viewport. */
  readonly scissor: Rectangle;
  readonly depthRange: { near: number; far: number };
}

export interface VertexData {
  readonly version: number;
  readonly componentCount: number;
  readonly data: Int8Array | Int16Array | Float32Array;
}

/** Never changes. */
export interface IndexData {
  /** Three indices for each triangle, the one that gives a flat triangle its colour last. */
  readonly triangles: Uint16Array;
}

export interface ImageData2D {
  readonly version: number;
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, top row first. Channels that the format lacks are 255. */
  readonly pixels: Uint8Array;
}

export type TextureFunction = 'replace' | 'modulate' | 'decal' | 'blend' | 'add';
export type Filter = 'nearest' | 'linear';
export type Blending = 'replace' | 'alpha' | 'alphaAdd' | 'modulate' | 'modulateX2';

export interface TextureUnit {
  /** Null switches the unit off. */
  image: ImageData2D | null;
  hasColor: boolean;
  hasAlpha: boolean;
  coordinates: VertexData | null;
  /** The scale, then the bias of x, y and z. */
  scaleAndBias: Float32Array;
  matrix: Float32Array;
  blending: TextureFunction;
  blendColor: number;
  imageFilter: Filter;
  levelFilter: Filter | 'base';
  repeatS: boolean;
  repeatT: boolean;
}

/** The lights of a mesh, in camera space. */
export interface LightSet {
  /** The sum of the ambient lights and the number of others, then a `LIGHT` for each. */
  readonly values: Float32Array;
  count: number;
  allDirectional: boolean;
}

export interface MaterialData {
  readonly ambient: number;
  readonly diffuse: number;
  readonly emissive: number;
  readonly specular: number;
  readonly shininess: number;
  readonly vertexColorTracking: boolean;
}

/** Where each part of `LookupData.recipe` starts. The GPU reads it four numbers at a time. */
export const RECIPE = {
  /** Red, green and blue, as for the other two colours. */
  diffuse: 0,
  diffuseExponent: 3,
  specular: 4,
  specularExponent: 7,
  ambient: 8,
  lightCount: 11,
  noiseFrequency: 12,
  noiseAmplitude: 13,
  /** 1 or 0. */
  isAnisotropic: 14,
  lights: 16,
  length: 16 + TABLE_LIGHT.length * MAX_TABLE_LIGHTS,
} as const;

/** A lookup-table material as it is lit at this moment. */
export interface LookupData {
  /** Changes with `recipe`, `size` and `written`. */
  readonly version: number;
  readonly recipe: Float64Array;
  /** Cells along each axis of the table. */
  readonly size: number;
  /** The entries that the app set itself, which take the place of baked ones. The rest are 0. */
  readonly written: Uint32Array | null;
  readonly writtenVersion: number;
}

/** The fixed-point precision of what `PixelFunction.computePixel` is given. */
export const PIXEL_PRECISION = 14;

export interface PixelFunction {
  computePixel(data: Float64Array, dx: number, dy: number, precision: number): number;
}

export interface LookupCall {
  table: LookupData | null;
  tableMode: boolean;
  opacity: number;
  texture: ImageData2D | null;
  /** GLSL that colours each pixel. */
  shader: string | null;
  /** Colours each pixel on the CPU instead. */
  pixelFunction: PixelFunction | null;
  /** The world's x axis in camera space. */
  readonly worldX: Float32Array;
}

/** What a call may have changed since the last, beside its indices. */
export const Change = {
  /** Another set of vertices, whose contents have not changed since the last `ALL`. */
  VERTICES: 1,
  MATERIAL: 2,
  TEXTURES: 4,
  MODEL_VIEW: 8,
  /** Anything, the target and the contents of objects included: the four, and a bit of its own. */
  ALL: 31,
} as const;

export interface DrawCall {
  changes: number;
  projection: Float32Array;
  modelView: Float32Array;
  /** Stands for the whole set of vertex arrays. */
  vertices: object;
  positions: VertexData;
  scaleAndBias: Float32Array;
  normals: VertexData | null;
  colors: VertexData | null;
  defaultColor: number;
  alphaFactor: number;
  indices: IndexData;
  readonly textures: readonly [TextureUnit, TextureUnit];

  /** Null for no lighting. Ignored while `lookup.table` is set. */
  material: MaterialData | null;
  readonly lookup: LookupCall;
  readonly lights: LightSet;

  culling: 'back' | 'front' | 'none';
  clockwise: boolean;
  flat: boolean;
  twoSided: boolean;
  localCamera: boolean;

  blending: Blending;
  alphaThreshold: number;
  colorWrite: boolean;
  alphaWrite: boolean;
  depthTest: boolean;
  depthWrite: boolean;
  depthOffsetFactor: number;
  depthOffsetUnits: number;

  fog: 'none' | 'linear' | 'exponential';
  fogColor: number;
  fogNear: number;
  fogFar: number;
  fogDensity: number;
}

export interface ClearCall {
  clearColor: boolean;
  clearDepth: boolean;
  color: number;
  image: ImageData2D | null;
  /** The part of the image that fills the viewport. */
  crop: Rectangle;
  repeatX: boolean;
  repeatY: boolean;
}

/** The GLSL of an app did not compile. The message is the compiler's. */
export class ShaderError extends Error {}

export interface RendererPort {
  /** Called when the GPU is back after a loss, during which no 3D was drawn. */
  onRestored: () => void;
  clear(target: RenderTarget, call: ClearCall): void;
  draw(target: RenderTarget, call: DrawCall): void;
  /** Ends the frame. Its picture stays as the underlay of the surface. */
  release(): void;
}
