import type { Rectangle } from '../raster/surface.ts';
import type { GlState } from './gl-state.ts';
import { UNIT } from './program.ts';
import { createUnfilteredTexture } from './textures.ts';

/** A texture with a framebuffer that draws on it. Row 0 is the top of the picture. */
export class ColorBuffer {
  readonly area: Rectangle;
  readonly texture: WebGLTexture;
  readonly framebuffer: WebGLFramebuffer;
  private readonly state: GlState;
  private depth: WebGLRenderbuffer | null = null;

  constructor(state: GlState, width: number, height: number, format: number = state.gl.RGBA8) {
    const { gl } = state;
    this.state = state;
    this.area = { x: 0, y: 0, width, height };
    this.texture = createUnfilteredTexture(state, UNIT.picture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
    this.framebuffer = gl.createFramebuffer();
    state.bindFramebuffer(this.framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture, 0);
  }

  hasSize(width: number, height: number): boolean {
    return this.area.width === width && this.area.height === height;
  }

  /** Directs drawing to the whole buffer. */
  select(): void {
    this.state.bindFramebuffer(this.framebuffer);
    this.state.setViewport(this.area);
    this.state.setScissor(this.area);
  }

  attachDepth(depth: WebGLRenderbuffer): void {
    if (depth === this.depth) return;
    const { gl } = this.state;
    this.state.bindFramebuffer(this.framebuffer);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, depth);
    this.depth = depth;
  }

  /** Red, green, blue and alpha bytes, a pixel to each element. Waits for the GPU. */
  read(): Uint32Array {
    const { gl } = this.state;
    const { width, height } = this.area;
    const bytes = new Uint8Array(4 * width * height);
    this.state.bindFramebuffer(this.framebuffer);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    return new Uint32Array(bytes.buffer);
  }

  free(): void {
    // Deleting what is bound would unbind it behind the back of `GlState`.
    this.state.bindFramebuffer(null);
    this.state.gl.deleteFramebuffer(this.framebuffer);
    this.state.gl.deleteTexture(this.texture);
  }
}

export function createRenderbuffer(
  { gl }: GlState,
  format: number,
  { width, height }: Rectangle,
  samples = 0,
): WebGLRenderbuffer {
  const renderbuffer = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, width, height);
  return renderbuffer;
}
