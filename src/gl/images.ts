import type { Filter, ImageData2D } from '../device/ports/renderer.ts';
import type { Gl, GlState } from './gl-state.ts';
import { UNIT } from './program.ts';
import { Resource, ResourceCache, type ResourceKeeper } from './resource-cache.ts';
import { createUnfilteredTexture } from './textures.ts';

export interface Sampling {
  readonly imageFilter: Filter;
  readonly levelFilter: Filter | 'base';
  readonly repeatS: boolean;
  readonly repeatT: boolean;
}

class ImageTexture extends Resource {
  readonly texture: WebGLTexture;
  version = NaN;
  hasMipmaps = false;
  private readonly gl: Gl;

  constructor(state: GlState) {
    super();
    this.gl = state.gl;
    this.texture = createUnfilteredTexture(state, UNIT.picture);
  }

  free(): void {
    this.gl.deleteTexture(this.texture);
  }
}

function minificationFilter(gl: Gl, { imageFilter, levelFilter }: Sampling): number {
  const linear = imageFilter === 'linear';
  if (levelFilter === 'base') return linear ? gl.LINEAR : gl.NEAREST;
  if (levelFilter === 'nearest') {
    return linear ? gl.LINEAR_MIPMAP_NEAREST : gl.NEAREST_MIPMAP_NEAREST;
  }
  return linear ? gl.LINEAR_MIPMAP_LINEAR : gl.NEAREST_MIPMAP_LINEAR;
}

function createSampler(gl: Gl, sampling: Sampling): WebGLSampler {
  const sampler = gl.createSampler();
  const magnification = sampling.imageFilter === 'linear' ? gl.LINEAR : gl.NEAREST;
  gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, minificationFilter(gl, sampling));
  gl.samplerParameteri(sampler, gl.TEXTURE_MAG_FILTER, magnification);
  gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_S, sampling.repeatS ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_T, sampling.repeatT ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  return sampler;
}

/** A texture for each image, uploaded once per change, and a sampler for each way to sample. */
export class Images {
  private readonly state: GlState;
  private readonly textures: ResourceCache<ImageTexture>;
  private readonly samplers = new Map<number, WebGLSampler>();

  constructor(state: GlState, keeper: ResourceKeeper) {
    this.state = state;
    this.textures = new ResourceCache(keeper, () => new ImageTexture(state));
  }

  bind(unit: number, image: ImageData2D, sampling: Sampling): void {
    const { state } = this;
    const { gl } = state;
    const cached = this.textures.get(image);
    if (cached.version !== image.version) {
      const { width, height } = image;
      const bytes = image.pixels;
      state.editTexture(unit, cached.texture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      cached.version = image.version;
      cached.bytes = bytes.length;
      cached.hasMipmaps = false;
    }
    if (sampling.levelFilter !== 'base' && !cached.hasMipmaps) {
      state.editTexture(unit, cached.texture);
      gl.generateMipmap(gl.TEXTURE_2D);
      cached.hasMipmaps = true;
    }
    state.bindTexture(unit, cached.texture);
    this.setSampling(unit, sampling);
  }

  setSampling(unit: number, sampling: Sampling): void {
    const { gl } = this.state;
    // The minification filter tells the magnification filter too.
    const key =
      minificationFilter(gl, sampling) * 4 +
      (sampling.repeatS ? 2 : 0) +
      (sampling.repeatT ? 1 : 0);
    let sampler = this.samplers.get(key);
    if (sampler === undefined) {
      sampler = createSampler(gl, sampling);
      this.samplers.set(key, sampler);
    }
    this.state.bindSampler(unit, sampler);
  }
}

export const REPEATED_TEXELS: Sampling = {
  imageFilter: 'nearest',
  levelFilter: 'base',
  repeatS: true,
  repeatT: true,
};
