import type { ClearCall, RenderTarget } from '../device/ports/renderer.ts';
import { OPAQUE } from '../raster/color.ts';
import type { GlState } from './gl-state.ts';
import { REPEATED_TEXELS, type Images } from './images.ts';
import { Program, UNIT } from './program.ts';
import { FILL_VERTEX_SHADER } from './shaders/fill.ts';

const FRAGMENT_SHADER = /* glsl */ `
uniform sampler2D s_texture0;
uniform vec4 u_viewport;
uniform vec4 u_crop;
/** Whether x and y repeat. */
uniform vec4 u_repeat;
uniform vec4 u_border;
out vec4 fragment;

void main() {
  vec2 size = vec2(textureSize(s_texture0, 0));
  vec2 texel = floor(u_crop.xy + (gl_FragCoord.xy - u_viewport.xy) * u_crop.zw / u_viewport.zw);
  texel -= u_repeat.xy * size * floor((texel + 0.5) / size);
  bool inside = all(greaterThanEqual(texel, vec2(0.0))) && all(lessThan(texel, size));
  fragment = inside ? texelFetch(s_texture0, ivec2(texel), 0) : u_border;
}`;

const UNIFORMS = { viewport: 4, crop: 4, repeat: 4, border: 4 };

/** Clears the viewport to a colour or an image. */
export class BackgroundPass {
  private readonly state: GlState;
  private readonly images: Images;
  private program: Program<typeof UNIFORMS> | undefined;

  constructor(state: GlState, images: Images) {
    this.state = state;
    this.images = images;
  }

  draw(target: RenderTarget, call: ClearCall, scale: number): void {
    const { state } = this;
    if (call.clearDepth && target.hasDepth) state.fillDepth();
    if (!call.clearColor) return;

    const { image, crop, repeatX, repeatY } = call;
    const color = target.hasAlpha ? call.color : call.color | OPAQUE;
    if (image === null || crop.width === 0 || crop.height === 0) {
      state.fillColor(color);
      return;
    }

    this.images.bind(UNIT.texture0, image, REPEATED_TEXELS);
    this.program ??= new Program(state, FILL_VERTEX_SHADER, FRAGMENT_SHADER, UNIFORMS);
    const uniforms = this.program.use();
    const { x, y, width, height } = target.viewport;
    uniforms.viewport.setVector(x * scale, y * scale, width * scale, height * scale);
    // A background that has scrolled far would lose its precision as a float.
    const cropX = repeatX ? crop.x % image.width : crop.x;
    const cropY = repeatY ? crop.y % image.height : crop.y;
    uniforms.crop.setVector(cropX, cropY, crop.width, crop.height);
    uniforms.repeat.setVector(Number(repeatX), Number(repeatY), 0, 0);
    uniforms.border.setColor(color, (color >>> 24) / 255);
    state.fillViewport();
  }
}
