import { clamp } from '../common/numbers.ts';
import type { ClearCall, DrawCall, RenderTarget } from '../device/ports/renderer.ts';
import type { Rectangle, Surface } from '../raster/surface.ts';
import { BackgroundPass } from './background-pass.ts';
import { Compositor } from './compositor.ts';
import { GlState, type Gl } from './gl-state.ts';
import { Images } from './images.ts';
import { MeshPass } from './mesh-pass.ts';
import type { Picture, PictureOwner } from './picture.ts';
import { PictureStore } from './picture-store.ts';
import { ResourceKeeper } from './resource-cache.ts';
import { TargetBinding } from './target-binding.ts';

export interface RendererOptions {
  /** Draws 3D at this multiple of the phone's resolution, from 1 to 4. The default is 1. */
  readonly scale?: number;
  /** Lights ordinary materials for each pixel, from a table, where their lights allow it. */
  readonly tableLighting?: boolean;
}

const MAX_SCALE = 4;

/** Everything that lives and dies with one WebGL context. */
export class Gpu {
  readonly pictures: PictureStore;
  readonly binding: TargetBinding;
  private readonly state: GlState;
  private readonly keeper = new ResourceKeeper();
  private readonly compositor: Compositor;
  private readonly background: BackgroundPass;
  private readonly meshes: MeshPass;

  constructor(gl: Gl, owner: PictureOwner, options: RendererOptions) {
    const state = new GlState(gl);
    const images = new Images(state, this.keeper);
    const scale = clamp(Math.round(options.scale ?? 1) || 1, 1, MAX_SCALE);
    this.state = state;
    this.pictures = new PictureStore(state);
    this.compositor = new Compositor(state);
    this.binding = new TargetBinding(state, this.pictures, this.compositor, owner, scale);
    this.background = new BackgroundPass(state, images);
    const tableLighting = options.tableLighting ?? false;
    this.meshes = new MeshPass(state, this.keeper, images, this.binding, tableLighting);
  }

  clear(target: RenderTarget, call: ClearCall): void {
    const { surface, scissor } = target;
    const isWhole = scissor.width === surface.width && scissor.height === surface.height;
    this.binding.select(target, isWhole && call.clearColor, isWhole && call.clearDepth);
    this.background.draw(target, call, this.binding.scale);
  }

  draw(target: RenderTarget, call: DrawCall): void {
    this.meshes.draw(target, call);
  }

  endFrame(): void {
    this.binding.release();
    this.keeper.endFrame();
  }

  /** Makes `result` a copy of `base` with `area` from `source`. */
  patch(result: Picture, base: Picture, source: Picture, area: Rectangle): void {
    const { state, pictures } = this;
    const { scale } = result;
    const below = pictures.load(base);
    const above = pictures.load(source);
    const { framebuffer } = pictures.allocate(result);
    state.bindFramebuffer(below.framebuffer);
    state.blitTo(framebuffer, below.area);
    state.bindFramebuffer(above.framebuffer);
    state.blitTo(framebuffer, {
      x: area.x * scale,
      y: area.y * scale,
      width: area.width * scale,
      height: area.height * scale,
    });
  }

  /** Draws a surface and its picture on the canvas. */
  show(surface: Surface, picture: Picture): void {
    const { canvas } = this.state.gl;
    const buffer = this.pictures.load(picture);
    const { width, height } = buffer.area;
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    this.state.bindFramebuffer(null);
    this.compositor.draw(surface, buffer, picture.scale, true);
  }

  /** The context is gone. */
  forget(): void {
    this.keeper.forget();
    this.pictures.forget();
  }
}
