import type { Rectangle } from '../raster/surface.ts';
import type { GlState } from './gl-state.ts';
import { UNIT } from './program.ts';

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

/** A texture for `texelFetch`, left ready for editing. */
export function createUnfilteredTexture(state: GlState, unit: number): WebGLTexture {
  const { gl } = state;
  const texture = gl.createTexture();
  state.editTexture(unit, texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  return texture;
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

export function bytesOf(pixels: ArrayBufferView): Uint8Array {
  return new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
}

/** Pixels from the CPU for a shader to fetch. Those given as 0xAARRGGBB arrive as `.bgra`. */
export class PixelUpload {
  private readonly state: GlState;
  private readonly unit: number;
  readonly texture: WebGLTexture;
  private width = 0;
  private height = 0;

  constructor(state: GlState, unit: number) {
    this.state = state;
    this.unit = unit;
    this.texture = createUnfilteredTexture(state, unit);
  }

  set(pixels: Uint32Array | Float32Array, width: number, height: number): void {
    const { gl } = this.state;
    const bytes = bytesOf(pixels);
    this.state.editTexture(this.unit, this.texture);
    if (width === this.width && height === this.height) {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      return;
    }
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    this.width = width;
    this.height = height;
  }

  free(): void {
    this.state.gl.deleteTexture(this.texture);
  }
}
