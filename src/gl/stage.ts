import type { Rectangle } from '../raster/surface.ts';
import { createRenderbuffer, type ColorBuffer } from './color-buffer.ts';
import type { GlState } from './gl-state.ts';

const ANTIALIAS_SAMPLES = 4;

/** What drawing on pictures of one size needs besides: depth, and samples if anti-aliased. */
export class Stage {
  readonly area: Rectangle;
  readonly antialias: boolean;
  private readonly state: GlState;
  private readonly depth: WebGLRenderbuffer;
  private readonly samples: { color: WebGLRenderbuffer; framebuffer: WebGLFramebuffer } | undefined;
  private buffer: ColorBuffer | undefined;
  private unresolved = false;

  constructor(state: GlState, width: number, height: number, antialias: boolean) {
    const { gl } = state;
    this.state = state;
    this.area = { x: 0, y: 0, width, height };
    this.antialias = antialias;
    const count = antialias ? ANTIALIAS_SAMPLES : 0;
    this.depth = createRenderbuffer(state, gl.DEPTH_COMPONENT24, this.area, count);
    if (!antialias) return;

    const color = createRenderbuffer(state, gl.RGBA8, this.area, count);
    this.samples = { color, framebuffer: gl.createFramebuffer() };
    state.bindFramebuffer(this.samples.framebuffer);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, color);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, this.depth);
  }

  /** Colours go to `buffer` from now on. Depth is kept. */
  setBuffer(buffer: ColorBuffer): void {
    this.buffer = buffer;
    if (this.samples === undefined) buffer.attachDepth(this.depth);
  }

  bind(): void {
    this.state.bindFramebuffer((this.samples ?? this.buffer!).framebuffer);
    this.unresolved = this.samples !== undefined;
  }

  /** Brings `buffer` up to date, if it is the one being drawn on. */
  resolve(buffer: ColorBuffer): void {
    if (!this.unresolved || buffer !== this.buffer) return;
    this.unresolved = false;
    this.state.bindFramebuffer(this.samples!.framebuffer);
    this.state.blitTo(buffer.framebuffer, this.area);
  }

  free(): void {
    const { gl } = this.state;
    this.state.bindFramebuffer(null);
    gl.deleteRenderbuffer(this.depth);
    if (this.samples === undefined) return;
    gl.deleteRenderbuffer(this.samples.color);
    gl.deleteFramebuffer(this.samples.framebuffer);
  }
}
