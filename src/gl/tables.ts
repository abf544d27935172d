import {
  Change,
  lightSetLength,
  RECIPE,
  type DrawCall,
  type LookupData,
  type MaterialData,
} from '../device/ports/renderer.ts';
import { ColorBuffer } from './color-buffer.ts';
import type { GlState } from './gl-state.ts';
import type { Images, Sampling } from './images.ts';
import { Program, UNIT } from './program.ts';
import { Resource, ResourceCache, type ResourceKeeper } from './resource-cache.ts';
import { FILL_VERTEX_SHADER } from './shaders/fill.ts';
import { LIGHTING, LIGHTING_UNIFORMS } from './shaders/lighting.ts';
import { CELL_DIRECTION, LOOKUP_SHADING, NOISE, recipeNumber } from './shaders/lookup.ts';
import { OBJECT, OBJECT_LENGTH, writeObject } from './shaders/object.ts';
import { PixelUpload } from './textures.ts';

const LOOKUP_BAKER = /* glsl */ `
#define ANISOTROPIC (${recipeNumber(RECIPE.isAnisotropic)} != 0.0)
#define NOISY (${recipeNumber(RECIPE.noiseAmplitude)} != 0.0)
${NOISE}
${LOOKUP_SHADING}
${CELL_DIRECTION}
uniform sampler2D s_written;
out vec4 fragment;

void main() {
  vec4 written = vec4(0.0);
  if (u_size.y > 0.0) written = texelFetch(s_written, ivec2(gl_FragCoord.xy), 0).bgra;
  vec3 q = cellDirection();
  fragment = written != vec4(0.0) ? written : vec4(shade(q, q), 1.0);
}`;

const MATERIAL_BAKER = /* glsl */ `
${OBJECT}
${LIGHTING}
${CELL_DIRECTION}
out vec4 fragment;

void main() {
  fragment = vec4(illuminate(vec3(0.0), cellDirection(), u_ambient.rgb, u_diffuse.rgb), 1.0);
}`;

const LOOKUP_UNIFORMS = { size: 4, recipe: RECIPE.length };
const MATERIAL_UNIFORMS = { size: 4, ...LIGHTING_UNIFORMS };

/** Cells along each axis of the table of an ordinary material. */
const MATERIAL_TABLE_SIZE = 128;
/** Its four colours and its shininess. */
const MATERIAL_VALUES = 5;
const SMOOTH: Sampling = {
  imageFilter: 'linear',
  levelFilter: 'base',
  repeatS: false,
  repeatT: false,
};

class Table extends Resource {
  buffer: ColorBuffer | undefined;
  /** What it was baked from: a version, or the colours and lights of an ordinary material. */
  readonly source = new Float64Array(MATERIAL_VALUES + LIGHTING_UNIFORMS.lights).fill(NaN);
  isStale = false;
  written: PixelUpload | undefined;
  writtenVersion = NaN;

  /** Notes one of the numbers that the table depends on. */
  depend(index: number, value: number): void {
    if (this.source[index] !== value) this.isStale = true;
    this.source[index] = value;
  }

  /** Directs drawing to the table, which will then be up to date. */
  select(state: GlState, size: number): void {
    if (this.buffer?.hasSize(size, 2 * size) !== true) {
      this.buffer?.free();
      this.buffer = new ColorBuffer(state, size, 2 * size);
      this.bytes = 8 * size * size;
    }
    this.buffer.select();
    this.isStale = false;
  }

  free(): void {
    this.buffer?.free();
    this.written?.free();
  }
}

const objectValues = new Float32Array(OBJECT_LENGTH);
const recipeFloats = new Float32Array(RECIPE.length);

export function recipeOf(data: LookupData): Float32Array {
  recipeFloats.set(data.recipe);
  return recipeFloats;
}

/** Tables of lit colours by normal, each baked again when its material or its lights change. */
export class Tables {
  private readonly state: GlState;
  private readonly images: Images;
  private readonly tables: ResourceCache<Table>;
  private lookupBaker: Program<typeof LOOKUP_UNIFORMS> | undefined;
  private materialBaker: Program<typeof MATERIAL_UNIFORMS> | undefined;

  constructor(state: GlState, keeper: ResourceKeeper, images: Images) {
    this.state = state;
    this.images = images;
    this.tables = new ResourceCache(keeper, () => new Table());
  }

  /** Binds the table of a call's material and returns its size. It may change the framebuffer. */
  bind(call: DrawCall): number {
    const data = call.lookup.table;
    const table = data === null ? this.materialTable(call, call.material!) : this.lookupTable(data);
    const { texture, area } = table.buffer!;
    this.state.bindTexture(UNIT.table, texture);
    this.images.setSampling(UNIT.table, SMOOTH);
    return area.width;
  }

  private lookupTable(data: LookupData): Table {
    const { state } = this;
    const { size, written } = data;
    const table = this.tables.get(data);
    table.depend(0, data.version);
    if (!table.isStale) return table;

    if (written !== null && table.writtenVersion !== data.writtenVersion) {
      table.written ??= new PixelUpload(state, UNIT.written);
      table.written.set(written, size, 2 * size);
      table.writtenVersion = data.writtenVersion;
    }
    state.bindTexture(UNIT.written, table.written?.texture ?? null);
    table.select(state, size);
    this.lookupBaker ??= new Program(state, FILL_VERTEX_SHADER, LOOKUP_BAKER, LOOKUP_UNIFORMS);
    const uniforms = this.lookupBaker.use();
    uniforms.size.setVector(size, written === null ? 0 : 1, 0, 0);
    uniforms.recipe.set(recipeOf(data));
    state.fillViewport();
    return table;
  }

  private materialTable(call: DrawCall, material: MaterialData): Table {
    const { state } = this;
    const table = this.tables.get(material);
    table.depend(0, material.ambient);
    table.depend(1, material.diffuse & 0xffffff);
    table.depend(2, material.emissive);
    table.depend(3, material.specular);
    table.depend(4, material.shininess);
    for (let i = 0; i < lightSetLength(call.lights.count); i++) {
      table.depend(MATERIAL_VALUES + i, call.lights.values[i]!);
    }
    if (!table.isStale) return table;

    table.select(state, MATERIAL_TABLE_SIZE);
    this.materialBaker ??= new Program(
      state,
      FILL_VERTEX_SHADER,
      MATERIAL_BAKER,
      MATERIAL_UNIFORMS,
    );
    const uniforms = this.materialBaker.use();
    uniforms.size.setVector(MATERIAL_TABLE_SIZE, 0, 0, 0);
    uniforms.lights.set(call.lights.values, lightSetLength(call.lights.count));
    writeObject(objectValues, call, Change.MATERIAL);
    uniforms.object.set(objectValues);
    state.fillViewport();
    return table;
  }
}
