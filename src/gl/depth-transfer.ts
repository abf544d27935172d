import type { DepthImage } from '../raster/surface.ts';
import { ColorBuffer } from './color-buffer.ts';
import type { GlState } from './gl-state.ts';
import { Program, UNIT } from './program.ts';
import { FILL_VERTEX_SHADER } from './shaders/fill.ts';
import type { Stage } from './stage.ts';
import { createUnfilteredTexture, PixelUpload } from './textures.ts';

// WebGL moves depth neither to nor from main memory, so it travels as the bytes of a colour.
const PACK = /* glsl */ `
uniform highp sampler2D s_computed;
out vec4 fragment;

void main() {
  uint bits = floatBitsToUint(texelFetch(s_computed, ivec2(gl_FragCoord.xy), 0).r);
  fragment = vec4(uvec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255u) / 255.0;
}`;

const UNPACK = /* glsl */ `
uniform sampler2D s_computed;
in vec2 v_place;
out vec4 fragment;

void main() {
  uvec4 bytes = uvec4(texture(s_computed, v_place) * 255.0 + 0.5);
  gl_FragDepth = uintBitsToFloat(bytes.r | bytes.g << 8 | bytes.b << 16 | bytes.a << 24);
  fragment = vec4(0.0);
}`;

/** The depth of a frame that is under way. It is seldom asked for, so nothing is kept for it. */
export function readDepth(state: GlState, stage: Stage): DepthImage {
  const { gl } = state;
  const { width, height } = stage.area;
  const holder = new ColorBuffer(state, width, height);
  const depth = createUnfilteredTexture(state, UNIT.computed);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.DEPTH_COMPONENT24, width, height);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, depth, 0);
  stage.bind();
  state.blitTo(holder.framebuffer, stage.area, gl.DEPTH_BUFFER_BIT);

  holder.select();
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, null, 0);
  const program = new Program(state, FILL_VERTEX_SHADER, PACK, {});
  program.use();
  state.fillViewport();
  const values = new Float32Array(holder.read().buffer);
  program.free();
  holder.free();
  gl.deleteTexture(depth);
  return { width, height, values };
}

/** Gives the bound stage a depth that `readDepth` gave, at whatever scale that was. */
export function writeDepth(state: GlState, stage: Stage, depth: DepthImage): void {
  const upload = new PixelUpload(state, UNIT.computed);
  upload.set(depth.values, depth.width, depth.height);
  state.setViewport(stage.area);
  state.setScissor(stage.area);
  state.setDepthRange(0, 1);
  const program = new Program(state, FILL_VERTEX_SHADER, UNPACK, {});
  program.use();
  state.fillViewport('depth');
  program.free();
  upload.free();
}
