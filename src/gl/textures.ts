// Plain textures, and how pixels get into them.
import type { GlState } from './gl-state.ts';

/** A texture for `texelFetch`, left ready for editing. */
export function createUnfilteredTexture(state: GlState, unit: number): WebGLTexture {
  const { gl } = state;
  const texture = gl.createTexture();
  state.editTexture(unit, texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  return texture;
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
