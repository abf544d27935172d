import type { Surface } from '../raster/surface.ts';
import type { ColorBuffer } from './color-buffer.ts';
import type { GlState } from './gl-state.ts';
import { Program, UNIT } from './program.ts';
import { FILL_VERTEX_SHADER } from './shaders/fill.ts';
import { PixelUpload } from './textures.ts';

// In integers, and rounded as the rasteriser's `blend` is, so that it makes no difference whether
// the two layers meet here or after a read-back.
const FRAGMENT_SHADER = /* glsl */ `
uniform sampler2D s_overlay;
uniform sampler2D s_picture;
/** The scale, whether there is an overlay, whether there is a picture, and the height if flipped. */
uniform vec4 u_layers;
out vec4 fragment;

ivec4 bytes(vec4 color) {
  return ivec4(color * 255.0 + 0.5);
}

vec4 blend(vec4 overlay, vec4 picture) {
  ivec4 over = bytes(overlay);
  ivec4 under = bytes(picture);
  int overWeight = over.a * 255;
  int underWeight = under.a * (255 - over.a);
  int total = overWeight + underWeight;
  ivec3 color = (2 * (over.rgb * overWeight + under.rgb * underWeight) + total) / (2 * total);
  return vec4(color, (2 * total + 255) / 510) / 255.0;
}

void main() {
  vec2 place = gl_FragCoord.xy;
  if (u_layers.w > 0.0) place.y = u_layers.w - place.y;
  vec4 overlay = vec4(0.0);
  if (u_layers.y > 0.0) overlay = texelFetch(s_overlay, ivec2(place / u_layers.x), 0).bgra;
  fragment = overlay;
  if (u_layers.z > 0.0 && overlay.a < 1.0) {
    fragment = texelFetch(s_picture, ivec2(place), 0);
    if (overlay.a > 0.0) fragment = blend(overlay, fragment);
  }
}`;

const UNIFORMS = { layers: 4 };

/** Draws a surface's 2D pixels over its 3D picture. */
export class Compositor {
  private readonly state: GlState;
  private readonly program: Program<typeof UNIFORMS>;
  private readonly overlay: PixelUpload;

  constructor(state: GlState) {
    this.state = state;
    this.program = new Program(state, FILL_VERTEX_SHADER, FRAGMENT_SHADER, UNIFORMS);
    this.overlay = new PixelUpload(state, UNIT.overlay);
  }

  /** Fills the bound framebuffer, which is `scale` times the size of the surface. */
  draw(surface: Surface, picture: ColorBuffer | undefined, scale: number, flip: boolean): void {
    const { state } = this;
    const { width, height, hasOwnPixels } = surface;
    if (hasOwnPixels) this.overlay.set(surface.pixels, width, height);
    state.bindTexture(UNIT.picture, picture?.texture ?? this.overlay.texture);

    const area = { x: 0, y: 0, width, height };
    state.setViewport(area, scale);
    state.setScissor(area, scale);
    const { layers } = this.program.use();
    layers.setVector(scale, Number(hasOwnPixels), picture ? 1 : 0, flip ? height * scale : 0);
    state.fillViewport();
  }
}
