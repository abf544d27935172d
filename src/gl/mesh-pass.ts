import {
  Change,
  lightSetLength,
  type DrawCall,
  type PixelFunction,
  type RenderTarget,
} from '../device/ports/renderer.ts';
import { setCompositingState, setRasterState } from './compositing.ts';
import { CpuPixels } from './cpu-pixels.ts';
import { Geometry } from './geometry.ts';
import type { GlState } from './gl-state.ts';
import { REPEATED_TEXELS, type Images } from './images.ts';
import { MeshPrograms, type MeshUniforms } from './mesh-programs.ts';
import { UNIT } from './program.ts';
import type { ResourceKeeper } from './resource-cache.ts';
import { FEATURE, featureKey } from './shaders/features.ts';
import { OBJECT_LENGTH, writeObject } from './shaders/object.ts';
import { recipeOf, Tables } from './tables.ts';
import type { TargetBinding } from './target-binding.ts';

const USES_TABLE = FEATURE.TABLE_LIGHTING | FEATURE.TABLE_MODE;
/** Stands for the depth of a fog whose near and far planes are one. */
const THINNEST_FOG = 1e-20;

/** Keeps a threshold of 51 / 255 at 51, though as a float it is a little more. */
const THRESHOLD_SLACK = 1e-4;

/** Draws triangles. */
export class MeshPass {
  private readonly state: GlState;
  private readonly images: Images;
  private readonly binding: TargetBinding;
  private readonly tableLighting: boolean;
  private readonly programs: MeshPrograms;
  private readonly geometry: Geometry;
  private readonly tables: Tables;
  private readonly object = new Float32Array(OBJECT_LENGTH);
  private cpuPixels: CpuPixels | undefined;
  private tableSize = 0;
  /** Those of the last draw. */
  private key = -1;
  private uniforms: MeshUniforms | undefined;

  constructor(
    state: GlState,
    keeper: ResourceKeeper,
    images: Images,
    binding: TargetBinding,
    tableLighting: boolean,
  ) {
    this.state = state;
    this.images = images;
    this.binding = binding;
    this.tableLighting = tableLighting;
    this.programs = new MeshPrograms(state);
    this.geometry = new Geometry(state, keeper);
    this.tables = new Tables(state, keeper, images);
  }

  draw(target: RenderTarget, call: DrawCall): void {
    const { changes } = call;
    const mayChangeKey = (changes & (Change.MATERIAL | Change.TEXTURES)) !== 0;
    const key = mayChangeKey ? featureKey(call, this.tableLighting) : this.key;
    const needsTable = (key & USES_TABLE) !== 0 && (changes & Change.MATERIAL) !== 0;
    if (changes === Change.ALL || key !== this.key || needsTable) {
      this.drawAfresh(target, call, key);
      return;
    }

    const uniforms = this.uniforms!;
    if (changes & Change.TEXTURES) this.setTextures(uniforms, call);
    const length = writeObject(this.object, call, changes);
    if (length > 0) uniforms.object.send(this.object, length);
    this.geometry.draw(call);
  }

  private drawAfresh(target: RenderTarget, call: DrawCall, key: number): void {
    const { pixelFunction } = call.lookup;
    if (key & USES_TABLE) this.tableSize = this.tables.bind(call);
    this.binding.select(target);
    if (pixelFunction !== null) this.computePixels(target, call, key, pixelFunction);
    setCompositingState(this.state, target, call);
    this.drawWith(pixelFunction === null ? key : key | FEATURE.PIXEL_RESULTS, target, call);
  }

  private computePixels(
    target: RenderTarget,
    call: DrawCall,
    key: number,
    pixelFunction: PixelFunction,
  ): void {
    const { state, binding } = this;
    this.cpuPixels ??= new CpuPixels(state);
    this.cpuPixels.selectInputs(target, binding.scale);
    state.setDepth(true, true);
    state.setBlending(null);
    this.drawWith(key | FEATURE.PIXEL_INPUTS, target, call);
    this.cpuPixels.compute(pixelFunction, binding.scale);
    binding.select(target);
  }

  private drawWith(key: number, target: RenderTarget, call: DrawCall): void {
    const uniforms = this.programs.use(key, call.lookup.shader);
    this.key = key;
    this.uniforms = uniforms;
    uniforms.projection.set(call.projection);
    writeObject(this.object, call, Change.ALL);
    uniforms.object.set(this.object);
    const threshold = Math.ceil(call.alphaThreshold * 255 - THRESHOLD_SLACK);
    const leastAlpha = !target.hasAlpha && call.blending === 'replace' ? 1 : 0;
    const depthSign = target.depthRange.near > target.depthRange.far ? -1 : 1;
    uniforms.output.setVector(
      call.alphaFactor * opacityOf(key, call),
      threshold,
      leastAlpha,
      depthSign,
    );
    this.setLighting(uniforms, key, call);
    this.setTextures(uniforms, call);
    if (call.fog !== 'none') {
      const depth = call.fogFar - call.fogNear || THINNEST_FOG;
      uniforms.fog.setVector(call.fogFar, 1 / depth, call.fogDensity, 0);
      uniforms.fogColor.setColor(call.fogColor, 0);
    }
    setRasterState(this.state, target, call);
    this.geometry.draw(call);
  }

  private setLighting(uniforms: MeshUniforms, key: number, call: DrawCall): void {
    if (key & FEATURE.VERTEX_LIGHTING) {
      uniforms.lights.set(call.lights.values, lightSetLength(call.lights.count));
    }
    if (key & USES_TABLE) {
      uniforms.disc.setVector(0.5 + 0.5 / this.tableSize, 0.5 - 1 / this.tableSize, 0, 0);
    }

    const { table, tableMode, texture, worldX } = call.lookup;
    if (table === null) return;
    if (!tableMode) uniforms.recipe.set(recipeOf(table));
    uniforms.worldX.setVector(worldX[0]!, worldX[1]!, worldX[2]!, this.binding.scale);
    if (texture !== null) this.images.bind(UNIT.materialTexture, texture, REPEATED_TEXELS);
  }

  private setTextures(uniforms: MeshUniforms, { textures }: DrawCall): void {
    const first = textures[0];
    const second = textures[1];
    if (first.image !== null) {
      this.images.bind(UNIT.texture0, first.image, first);
      uniforms.texMatrix0.set(first.matrix);
      uniforms.blendColor0.setColor(first.blendColor, 0);
    }
    if (second.image !== null) {
      this.images.bind(UNIT.texture1, second.image, second);
      uniforms.texMatrix1.set(second.matrix);
      uniforms.blendColor1.setColor(second.blendColor, 0);
    }
  }
}

/** The alpha of a material that is lit for each pixel. Otherwise it comes with the vertex colour. */
function opacityOf(key: number, call: DrawCall): number {
  if (key & FEATURE.LOOKUP_MATERIAL) return call.lookup.opacity;
  return key & FEATURE.TABLE_LIGHTING ? (call.material!.diffuse >>> 24) / 255 : 1;
}
