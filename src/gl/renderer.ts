import type { ClearCall, DrawCall, RendererPort, RenderTarget } from '../device/ports/renderer.ts';
import type { DepthImage, Rectangle, Surface } from '../raster/surface.ts';
import type { Gl } from './gl-state.ts';
import { Gpu, type RendererOptions } from './gpu.ts';
import { Picture, type PictureOwner } from './picture.ts';

/** A picture that outlasts a whole interval gets a backup. Frames of an animation never do. */
const BACKUP_INTERVAL_MS = 500;

/** Draws on one canvas's context, and starts afresh when that context is lost and restored. */
export class Renderer implements RendererPort, PictureOwner {
  onRestored = (): void => {};
  private readonly canvas: HTMLCanvasElement;
  private readonly gl: Gl;
  private readonly options: RendererOptions;
  private readonly listening = new AbortController();
  /** Absent while the context is lost. 3D is then left out, and 2D goes on. */
  private gpu: Gpu | undefined;
  private shown: Surface | undefined;
  private backupTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(canvas: HTMLCanvasElement, gl: Gl, options: RendererOptions) {
    this.canvas = canvas;
    this.gl = gl;
    this.options = options;
    this.gpu = new Gpu(gl, this, options);
    const { signal } = this.listening;
    canvas.addEventListener('webglcontextlost', (event) => this.lose(event), { signal });
    canvas.addEventListener('webglcontextrestored', () => this.restore(), { signal });
  }

  clear(target: RenderTarget, call: ClearCall): void {
    this.gpu?.clear(target, call);
  }

  draw(target: RenderTarget, call: DrawCall): void {
    this.gpu?.draw(target, call);
  }

  release(): void {
    this.gpu?.endFrame();
    this.scheduleBackups();
  }

  download(picture: Picture): Uint32Array | undefined {
    this.gpu?.pictures.download(picture);
    return picture.backup;
  }

  readDepth(picture: Picture): DepthImage | undefined {
    return this.gpu?.binding.readDepth(picture);
  }

  patch(base: Picture, source: Picture, area: Rectangle): Picture {
    if (this.gpu === undefined) return base;
    const result = new Picture(this, base.width, base.height, base.scale);
    this.gpu.patch(result, base, source, area);
    this.scheduleBackups();
    return result;
  }

  show(surface: Surface): HTMLCanvasElement | undefined {
    this.shown = surface;
    if (this.gpu === undefined || !(surface.underlay instanceof Picture)) return undefined;
    this.gpu.show(surface, surface.underlay);
    return this.canvas;
  }

  discard(picture: Picture): void {
    this.gpu?.pictures.evict(picture);
  }

  /** Frees the context at once, as a page may have only a few. */
  dispose(): void {
    this.listening.abort();
    clearTimeout(this.backupTimer);
    this.forgetGpu();
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  private scheduleBackups(): void {
    this.backupTimer ??= setTimeout(() => {
      this.backupTimer = undefined;
      if (this.gpu?.pictures.backUpSettled()) this.scheduleBackups();
    }, BACKUP_INTERVAL_MS);
  }

  private lose(event: Event): void {
    // Otherwise the browser would never restore it.
    event.preventDefault();
    this.forgetGpu();
  }

  private restore(): void {
    this.gpu = new Gpu(this.gl, this, this.options);
    if (this.shown !== undefined) this.show(this.shown);
    this.onRestored();
  }

  private forgetGpu(): void {
    this.gpu?.forget();
    this.gpu = undefined;
  }
}
