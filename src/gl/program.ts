import { createProgramInfo, type ProgramInfo } from 'twgl.js';
import { ShaderError } from '../device/ports/renderer.ts';
import type { Gl, GlState } from './gl-state.ts';

/** Each sampler has a texture unit of its own, the same in every program. */
export const UNIT = {
  texture0: 0,
  texture1: 1,
  table: 2,
  materialTexture: 3,
  overlay: 4,
  picture: 5,
  written: 6,
  computed: 7,
} as const;

export const ATTRIBUTE = { position: 0, normal: 1, color: 2, texCoord0: 3, texCoord1: 4 } as const;

const ATTRIBUTE_LOCATIONS = Object.fromEntries(
  Object.entries(ATTRIBUTE).map(([name, location]) => [`a_${name}`, location]),
);
const PREAMBLE = '#version 300 es\nprecision highp float;\nprecision highp int;\n';

const MATRIX_LENGTH = 16;

/** A matrix or some vec4s, sent to GL only when it changes. Its program must be in use. */
export class Uniform {
  private readonly gl: Gl;
  /** Null if the program has no use for it. */
  private readonly location: WebGLUniformLocation | null;
  private readonly values: Float32Array;

  constructor(gl: Gl, location: WebGLUniformLocation | null, length: number) {
    this.gl = gl;
    this.location = location;
    this.values = new Float32Array(length);
  }

  /** Sets the first `length` numbers. */
  set(source: Float32Array, length = source.length): void {
    const { gl, location, values } = this;
    if (location === null) return;
    let i = 0;
    while (i < length && values[i] === source[i]) i++;
    if (i === length) return;
    for (; i < length; i++) values[i] = source[i]!;
    if (values.length === MATRIX_LENGTH) gl.uniformMatrix4fv(location, false, values);
    else gl.uniform4fv(location, values);
  }

  /** Sets the first vec4s to values that have surely changed, and are not worth remembering. */
  send(source: Float32Array, length: number): void {
    this.values[0] = NaN;
    this.gl.uniform4fv(this.location, source, 0, length);
  }

  setVector(x: number, y: number, z: number, w: number): void {
    const { values } = this;
    const isSame =
      values[0] === Math.fround(x) &&
      values[1] === Math.fround(y) &&
      values[2] === Math.fround(z) &&
      values[3] === Math.fround(w);
    if (isSame || this.location === null) return;
    values[0] = x;
    values[1] = y;
    values[2] = z;
    values[3] = w;
    this.gl.uniform4fv(this.location, values);
  }

  /** Sets the red, green and blue of 0xRRGGBB, and a fourth number. */
  setColor(color: number, w: number): void {
    const red = (color >> 16) & 0xff;
    this.setVector(red / 255, ((color >> 8) & 0xff) / 255, (color & 0xff) / 255, w);
  }
}

/** How many floats each uniform has, by its name without `u_`. */
export type UniformSizes = Readonly<Record<string, number>>;
export type Uniforms<T extends UniformSizes> = { readonly [Name in keyof T]: Uniform };

export class Program<T extends UniformSizes> {
  private readonly state: GlState;
  private readonly handle: WebGLProgram | null;
  private readonly uniforms: Uniforms<T>;

  constructor(state: GlState, vertexShader: string, fragmentShader: string, sizes: T) {
    const info = link(state, vertexShader, fragmentShader);
    this.state = state;
    this.handle = info?.program ?? null;
    const uniforms = Object.entries(sizes).map(([name, length]) => [
      name,
      new Uniform(state.gl, info?.uniformLocations[`u_${name}`] ?? null, length),
    ]);
    this.uniforms = Object.fromEntries(uniforms) as Uniforms<T>;
  }

  use(): Uniforms<T> {
    this.state.useProgram(this.handle);
    return this.uniforms;
  }

  free(): void {
    this.state.gl.deleteProgram(this.handle);
  }
}

/** Gives nothing if the context was lost meanwhile. */
function link(state: GlState, vertex: string, fragment: string): ProgramInfo | undefined {
  const { gl } = state;
  let log = '';
  const info: ProgramInfo | null = createProgramInfo(gl, [PREAMBLE + vertex, PREAMBLE + fragment], {
    attribLocations: ATTRIBUTE_LOCATIONS,
    errorCallback: (message: string) => (log += `${message}\n`),
  });
  if (gl.isContextLost()) return undefined;
  if (info === null) {
    const errors = new Set(log.match(/ERROR: .*/g) ?? [log]);
    throw new ShaderError([...errors].join('\n'));
  }

  // A linked program keeps what it needs, so its shaders can go when it does.
  for (const shader of gl.getAttachedShaders(info.program) ?? []) gl.deleteShader(shader);
  state.useProgram(info.program);
  for (const [name, unit] of Object.entries(UNIT)) {
    gl.uniform1i(gl.getUniformLocation(info.program, `s_${name}`), unit);
  }
  return info;
}
