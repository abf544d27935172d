import {
  PIXEL_PRECISION,
  type PixelFunction,
  type RenderTarget,
} from '../device/ports/renderer.ts';
import { ColorBuffer, createRenderbuffer } from './color-buffer.ts';
import type { GlState } from './gl-state.ts';
import { UNIT } from './program.ts';
import { PixelUpload } from './textures.ts';

interface Scratch {
  readonly buffer: ColorBuffer;
  readonly depth: WebGLRenderbuffer;
  /** For each pixel: the lit colour, then 1/w, u and v as floats. All 0 where nothing was drawn. */
  readonly inputs: Uint32Array;
  readonly colors: Uint32Array;
}

/**
 * Lets a `computePixel` written in TypeScript colour a mesh. The mesh is drawn once to learn what
 * each pixel is given, and again with the answers. It waits for the GPU in between.
 */
export class CpuPixels {
  private readonly state: GlState;
  private readonly results: PixelUpload;
  private scratch: Scratch | undefined;

  constructor(state: GlState) {
    this.state = state;
    this.results = new PixelUpload(state, UNIT.computed);
  }

  /** Directs drawing to an empty buffer of inputs. */
  selectInputs(target: RenderTarget, scale: number): void {
    const { state } = this;
    const { buffer } = this.scratchOfSize(
      target.surface.width * scale,
      target.surface.height * scale,
    );
    buffer.select();
    state.setColorMask(true, true);
    state.gl.clearBufferuiv(state.gl.COLOR, 0, [0, 0, 0, 0]);
    state.fillDepth();
    state.setViewport(target.viewport, scale);
    state.setScissor(target.scissor, scale);
  }

  /** Computes the pixels that were drawn since `selectInputs`, and binds the results. */
  compute(pixelFunction: PixelFunction, scale: number): void {
    const { gl } = this.state;
    const { buffer, inputs, colors } = this.scratch!;
    const { width, height } = buffer.area;
    gl.readPixels(0, 0, width, height, gl.RGBA_INTEGER, gl.UNSIGNED_INT, inputs);

    const floats = new Float32Array(inputs.buffer);
    const data = new Float64Array(8);
    for (let i = 0; i < colors.length; i++) {
      const lit = inputs[4 * i]!;
      if (lit === 0) continue;
      const z = floats[4 * i + 1]! * 2 ** PIXEL_PRECISION;
      data[0] = ((i % width) + 0.5) / scale;
      data[1] = (Math.floor(i / width) + 0.5) / scale;
      data[2] = z;
      data[3] = (lit >>> 16) & 0xff;
      data[4] = (lit >>> 8) & 0xff;
      data[5] = lit & 0xff;
      data[6] = floats[4 * i + 2]! * z;
      data[7] = floats[4 * i + 3]! * z;
      colors[i] = pixelFunction.computePixel(data, 1 / scale, 1 / scale, PIXEL_PRECISION);
    }
    this.results.set(colors, width, height);
  }

  private scratchOfSize(width: number, height: number): Scratch {
    if (this.scratch?.buffer.hasSize(width, height)) return this.scratch;
    const { state } = this;
    this.scratch?.buffer.free();
    state.gl.deleteRenderbuffer(this.scratch?.depth ?? null);

    const buffer = new ColorBuffer(state, width, height, state.gl.RGBA32UI);
    const depth = createRenderbuffer(state, state.gl.DEPTH_COMPONENT24, buffer.area);
    buffer.attachDepth(depth);
    const pixels = width * height;
    this.scratch = {
      buffer,
      depth,
      inputs: new Uint32Array(4 * pixels),
      colors: new Uint32Array(pixels),
    };
    return this.scratch;
  }
}
