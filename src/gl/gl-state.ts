import type { Rectangle } from '../raster/surface.ts';

export type Gl = WebGL2RenderingContext;

/** Remembers up to four numbers, to tell whether a call would change anything. */
class Setting {
  private readonly values = new Float64Array(4).fill(NaN);

  update(a: number, b = 0, c = 0, d = 0): boolean {
    const { values } = this;
    if (values[0] === a && values[1] === b && values[2] === c && values[3] === d) return false;
    values[0] = a;
    values[1] = b;
    values[2] = c;
    values[3] = d;
    return true;
  }
}

/** A pair of blend factors, source then destination, for colour and for alpha. */
export type BlendFactors = readonly [number, number, number, number];

/** The one owner of a context's state. It drops calls that would change nothing. */
export class GlState {
  readonly gl: Gl;
  private readonly capabilities = new Map<number, boolean>();
  private readonly textures: (WebGLTexture | null)[] = [];
  private readonly samplers: (WebGLSampler | null)[] = [];
  private activeUnit = 0;
  private program: WebGLProgram | null = null;
  private vertexArray: WebGLVertexArrayObject | null = null;
  private framebuffer: WebGLFramebuffer | null = null;
  private blendFactors: BlendFactors | null = null;
  private readonly viewport = new Setting();
  private readonly scissor = new Setting();
  private readonly depthRange = new Setting();
  private readonly depthFunction = new Setting();
  private readonly depthMask = new Setting();
  private readonly depthOffset = new Setting();
  private readonly colorMask = new Setting();
  private readonly clearColor = new Setting();
  private readonly cullFace = new Setting();
  private readonly frontFace = new Setting();

  constructor(gl: Gl) {
    this.gl = gl;
    gl.disable(gl.DITHER);
    gl.enable(gl.SCISSOR_TEST);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  }

  useProgram(program: WebGLProgram | null): void {
    if (program !== this.program) this.gl.useProgram(program);
    this.program = program;
  }

  bindVertexArray(vertexArray: WebGLVertexArrayObject | null): void {
    if (vertexArray !== this.vertexArray) this.gl.bindVertexArray(vertexArray);
    this.vertexArray = vertexArray;
  }

  bindFramebuffer(framebuffer: WebGLFramebuffer | null): void {
    if (framebuffer !== this.framebuffer) this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, framebuffer);
    this.framebuffer = framebuffer;
  }

  /** Copies `area` of the bound framebuffer to another. */
  blitTo(
    target: WebGLFramebuffer,
    area: Rectangle,
    buffers: number = this.gl.COLOR_BUFFER_BIT,
  ): void {
    const { gl } = this;
    const { x, y } = area;
    const right = x + area.width;
    const bottom = y + area.height;
    this.setScissor(area);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, target);
    gl.blitFramebuffer(x, y, right, bottom, x, y, right, bottom, buffers, gl.NEAREST);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.framebuffer);
  }

  bindTexture(unit: number, texture: WebGLTexture | null): void {
    if (texture === this.textures[unit]) return;
    this.activate(unit);
    this.gl.bindTexture(this.gl.TEXTURE_2D, texture);
    this.textures[unit] = texture;
  }

  /** Makes `texture` the one that `texImage2D` and its kin act on. */
  editTexture(unit: number, texture: WebGLTexture): void {
    this.bindTexture(unit, texture);
    this.activate(unit);
  }

  bindSampler(unit: number, sampler: WebGLSampler): void {
    if (sampler !== this.samplers[unit]) this.gl.bindSampler(unit, sampler);
    this.samplers[unit] = sampler;
  }

  setViewport({ x, y, width, height }: Rectangle, scale = 1): void {
    if (!this.viewport.update(x * scale, y * scale, width * scale, height * scale)) return;
    this.gl.viewport(x * scale, y * scale, width * scale, height * scale);
  }

  setScissor({ x, y, width, height }: Rectangle, scale = 1): void {
    if (!this.scissor.update(x * scale, y * scale, width * scale, height * scale)) return;
    this.gl.scissor(x * scale, y * scale, width * scale, height * scale);
  }

  setDepthRange(near: number, far: number): void {
    if (this.depthRange.update(near, far)) this.gl.depthRange(near, far);
  }

  /** Unlike in GL, depth can be written without being tested. */
  setDepth(test: boolean, write: boolean): void {
    const { gl } = this;
    this.setCapability(gl.DEPTH_TEST, test || write);
    if (!test && !write) return;
    const depthFunction = test ? gl.LEQUAL : gl.ALWAYS;
    if (this.depthFunction.update(depthFunction)) gl.depthFunc(depthFunction);
    if (this.depthMask.update(Number(write))) gl.depthMask(write);
  }

  setDepthOffset(factor: number, units: number): void {
    const enabled = factor !== 0 || units !== 0;
    this.setCapability(this.gl.POLYGON_OFFSET_FILL, enabled);
    if (enabled && this.depthOffset.update(factor, units)) this.gl.polygonOffset(factor, units);
  }

  setColorMask(color: boolean, alpha: boolean): void {
    if (!this.colorMask.update(Number(color), Number(alpha))) return;
    this.gl.colorMask(color, color, color, alpha);
  }

  setBlending(factors: BlendFactors | null): void {
    this.setCapability(this.gl.BLEND, factors !== null);
    if (factors === null || factors === this.blendFactors) return;
    this.gl.blendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
    this.blendFactors = factors;
  }

  /** `face` is `gl.FRONT`, `gl.BACK` or `gl.NONE`. */
  setCulling(face: number): void {
    const { gl } = this;
    this.setCapability(gl.CULL_FACE, face !== gl.NONE);
    if (face !== gl.NONE && this.cullFace.update(face)) gl.cullFace(face);
  }

  setFrontFace(winding: number): void {
    if (this.frontFace.update(winding)) this.gl.frontFace(winding);
  }

  /** Fills the scissor area with 0xAARRGGBB. */
  fillColor(color: number): void {
    const { gl } = this;
    this.setColorMask(true, true);
    if (this.clearColor.update(color)) {
      const red = (color >>> 16) & 0xff;
      const green = (color >>> 8) & 0xff;
      gl.clearColor(red / 255, green / 255, (color & 0xff) / 255, (color >>> 24) / 255);
    }
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  /** Sets the depth of the scissor area to the greatest. */
  fillDepth(): void {
    if (this.depthMask.update(1)) this.gl.depthMask(true);
    this.gl.clear(this.gl.DEPTH_BUFFER_BIT);
  }

  /** Runs the current program, which has `FILL_VERTEX_SHADER`, on every pixel of the viewport. */
  fillViewport(written: 'color' | 'depth' = 'color'): void {
    const { gl } = this;
    this.bindVertexArray(null);
    this.setDepth(false, written === 'depth');
    this.setDepthOffset(0, 0);
    this.setBlending(null);
    this.setCulling(gl.NONE);
    this.setColorMask(written === 'color', written === 'color');
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  private activate(unit: number): void {
    if (unit !== this.activeUnit) this.gl.activeTexture(this.gl.TEXTURE0 + unit);
    this.activeUnit = unit;
  }

  private setCapability(capability: number, enabled: boolean): void {
    if ((this.capabilities.get(capability) ?? false) === enabled) return;
    if (enabled) this.gl.enable(capability);
    else this.gl.disable(capability);
    this.capabilities.set(capability, enabled);
  }
}
