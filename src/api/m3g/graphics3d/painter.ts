import { mat4, vec3 } from 'gl-matrix';
import {
  Change,
  MAX_TABLE_LIGHTS,
  ShaderError,
  TABLE_LIGHT,
  type RendererPort,
  type RenderTarget,
} from '../../../device/ports/renderer.ts';
import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import type { Appearance } from '../appearance/appearance.ts';
import { Background } from '../appearance/background.ts';
import type { Material } from '../appearance/material.ts';
import type { IndexBuffer } from '../geometry/index-buffer.ts';
import type { VertexBuffer } from '../geometry/vertex-buffer.ts';
import { LookupMaterial } from '../lookup/lookup-material.ts';
import type { Camera } from '../nodes/camera.ts';
import type { Node } from '../nodes/node.ts';
import {
  createDrawCall,
  setCompositingAndFog,
  setPolygonMode,
  setTexture,
  setVertices,
} from './draw-call.ts';
import { gatherLights, gatherTableLights, type LightSlot } from './lights.ts';
import { changesBetween, Item, RenderQueue } from './render-queue.ts';
import { createSpriteCall, placeSprite } from './sprite-call.ts';
import { isVisible } from './target.ts';

/** Where things are seen from, and how they are lit. */
export interface View {
  camera: Camera | null;
  /** From world space to camera space. */
  readonly matrix: Float32Array;
  lights: LightSlot[];
}

const DEFAULT_BACKGROUND = new Background();

/** Turns what `Graphics3D` is asked to draw into calls on a renderer, reusing its records. */
export class Painter {
  private readonly renderer: RendererPort | undefined;
  private readonly queue = new RenderQueue();
  private readonly single = new Item();
  private readonly meshCall = createDrawCall();
  private readonly spriteCall = createSpriteCall();
  private readonly tableLights = new Float32Array(TABLE_LIGHT.length * MAX_TABLE_LIGHTS);
  private readonly origin = new Float32Array(3);
  /** The scope that the lights of `meshCall` were gathered for. No light has scope 0. */
  private litScope = 0;

  /** Without a renderer it checks all the same, and draws nothing. */
  constructor(renderer: RendererPort | undefined) {
    this.renderer = renderer;
  }

  clear(target: RenderTarget, background: Background | null): void {
    const { color, image, crop, imageModeX, imageModeY, colorClear, depthClear } =
      background ?? DEFAULT_BACKGROUND;
    if (!isVisible(target)) return;
    this.renderer?.clear(target, {
      clearColor: colorClear,
      clearDepth: depthClear,
      color,
      image,
      crop,
      repeatX: imageModeX === Background.REPEAT,
      repeatY: imageModeY === Background.REPEAT,
    });
  }

  drawNode(target: RenderTarget, view: View, node: Node, toWorld: mat4): void {
    const { queue, single } = this;
    const camera = view.camera!;
    if (!camera.hasVolume) return;
    this.litScope = 0;
    mat4.multiply(single.modelView, view.matrix, toWorld);
    try {
      queue.collect(node, single.modelView, camera.scope);
      let previous: Item | undefined;
      for (let i = 0; i < queue.count; i++) {
        const item = queue.items[i]!;
        this.draw(target, view, item, previous);
        previous = item;
      }
    } finally {
      queue.clear();
    }
  }

  drawSubmesh(
    target: RenderTarget,
    view: View,
    vertices: VertexBuffer,
    indices: IndexBuffer,
    appearance: Appearance,
    toWorld: mat4,
    scope: number,
  ): void {
    const { single } = this;
    const camera = view.camera!;
    if (!camera.hasVolume || (scope & camera.scope) === 0) return;
    vertices.checkDrawable(indices);
    this.litScope = 0;
    mat4.multiply(single.modelView, view.matrix, toWorld);
    single.vertices = vertices;
    single.indices = indices;
    single.appearance = appearance;
    single.scope = scope;
    this.draw(target, view, single, undefined);
  }

  release(): void {
    this.renderer?.release();
  }

  /** `previous` is what was drawn just before, if the app has had no chance to change anything. */
  private draw(target: RenderTarget, view: View, item: Item, previous: Item | undefined): void {
    if (!isVisible(target)) return;
    const { sprite, modelView } = item;
    const call = sprite === null ? this.meshCall : this.spriteCall;
    call.changes = changesBetween(previous, item);
    if (call.changes === Change.ALL) {
      call.alphaFactor = item.alphaFactor;
      setCompositingAndFog(call, item.appearance!);
    }
    if (sprite === null) {
      this.prepareSubmesh(view, item);
    } else if (!placeSprite(call, sprite, modelView, view.camera!.projection, target.viewport)) {
      return;
    }

    try {
      this.renderer?.draw(target, call);
    } catch (error) {
      if (!(error instanceof ShaderError)) throw error;
      throw new IllegalStateException(`The pixel shader does not compile: ${error.message}`);
    }
  }

  private prepareSubmesh(view: View, item: Item): void {
    const call = this.meshCall;
    const { changes } = call;
    const appearance = item.appearance!;
    call.modelView = item.modelView;
    call.indices = item.indices!;
    if (changes === Change.ALL) {
      call.projection = view.camera!.projection;
      setPolygonMode(call, appearance);
    }
    if (changes & Change.VERTICES) setVertices(call, item.vertices!);
    if (changes & Change.TEXTURES) {
      setTexture(call.textures[0], appearance.textures[0]!);
      setTexture(call.textures[1], appearance.textures[1]!);
    }
    if (changes & Change.MATERIAL) this.prepareMaterial(view, item, appearance.material);
  }

  private prepareMaterial(view: View, item: Item, material: Material | null): void {
    const call = this.meshCall;
    call.material = material;
    call.lookup.table = call.lookup.shader = call.lookup.pixelFunction = null;
    if (material instanceof LookupMaterial) {
      this.prepareLookup(view, item, material);
    } else if (material !== null && item.scope !== this.litScope) {
      gatherLights(view.lights, view.matrix, item.scope, call.lights);
      this.litScope = item.scope;
    }
  }

  private prepareLookup(view: View, item: Item, material: LookupMaterial): void {
    const { meshCall, origin, tableLights } = this;
    const { matrix, lights } = view;
    mat4.getTranslation(origin, item.modelView);
    const count = gatherTableLights(lights, matrix, item.scope, origin, tableLights);
    material.prepare(meshCall, tableLights, count);
    vec3.normalize(meshCall.lookup.worldX, matrix);
  }
}
