import type { Blending, DrawCall, RenderTarget } from '../device/ports/renderer.ts';
import type { BlendFactors, GlState } from './gl-state.ts';

// WebGL's blend factors, which it names only on a context.
const ZERO = 0;
const ONE = 1;
const SRC_COLOR = 0x300;
const SRC_ALPHA = 0x302;
const ONE_MINUS_SRC_ALPHA = 0x303;
const DST_COLOR = 0x306;

const WITH_ALPHA: Readonly<Record<Blending, BlendFactors | null>> = {
  replace: null,
  alpha: [SRC_ALPHA, ONE_MINUS_SRC_ALPHA, SRC_ALPHA, ONE_MINUS_SRC_ALPHA],
  alphaAdd: [SRC_ALPHA, ONE, SRC_ALPHA, ONE],
  modulate: [DST_COLOR, ZERO, DST_COLOR, ZERO],
  modulateX2: [DST_COLOR, SRC_COLOR, DST_COLOR, SRC_COLOR],
};

/** On a target that M3G sees as RGB, blending must never make a pixel less opaque. */
const WITHOUT_ALPHA: Readonly<Record<Blending, BlendFactors | null>> = {
  replace: null,
  alpha: [SRC_ALPHA, ONE_MINUS_SRC_ALPHA, ONE, ONE],
  alphaAdd: [SRC_ALPHA, ONE, ONE, ONE],
  modulate: [DST_COLOR, ZERO, ZERO, ONE],
  modulateX2: [DST_COLOR, SRC_COLOR, ZERO, ONE],
};

/** Sets which triangles are drawn, and at what depth. */
export function setRasterState(state: GlState, target: RenderTarget, call: DrawCall): void {
  const { gl } = state;
  const { near, far } = target.depthRange;
  // WebGL refuses a reversed range, so the vertex shader reverses depth instead.
  state.setDepthRange(Math.min(near, far), Math.max(near, far));
  state.setDepthOffset(call.depthOffsetFactor, call.depthOffsetUnits);
  if (call.culling === 'none') state.setCulling(gl.NONE);
  else state.setCulling(call.culling === 'back' ? gl.BACK : gl.FRONT);
  // Pictures are upside down to GL, which turns the winding round.
  state.setFrontFace(call.clockwise ? gl.CCW : gl.CW);
}

/** Sets what becomes of each fragment. */
export function setCompositingState(state: GlState, target: RenderTarget, call: DrawCall): void {
  const { hasAlpha, hasDepth } = target;
  state.setDepth(hasDepth && call.depthTest, hasDepth && call.depthWrite);
  state.setColorMask(call.colorWrite, hasAlpha ? call.alphaWrite : call.colorWrite);
  state.setBlending((hasAlpha ? WITH_ALPHA : WITHOUT_ALPHA)[call.blending]);
}
