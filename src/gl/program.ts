import { createProgramInfo, type ProgramInfo } from 'twgl.js';
import { ShaderError } from '../device/ports/renderer.ts';
import type { GlState } from './gl-state.ts';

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

/** A uniform made of floats, sent to GL only when it changes. Its program must be in use. */
export class Uniform {
  private readonly values: Float32Array;
  private readonly upload: ((values: Float32Array) => void) | undefined;

  constructor(length: number, upload: ((values: Float32Array) => void) | undefined) {
    this.values = new Float32Array(length);
    this.upload = upload;
  }

  /** Sets the first `length` numbers. */
  set(source: Float32Array, length = source.length): void {
    const { values, upload } = this;
    if (upload === undefined) return;
    let i = 0;
    while (i < length && values[i] === source[i]) i++;
    if (i === length) return;
    for (; i < length; i++) values[i] = source[i]!;
    upload(values);
  }

  setVector(x: number, y: number, z: number, w: number): void {
    vector[0] = x;
    vector[1] = y;
    vector[2] = z;
    vector[3] = w;
    this.set(vector);
  }

  /** Sets the red, green and blue of 0xRRGGBB, and a fourth number. */
  setColor(color: number, w: number): void {
    vector[0] = ((color >>> 16) & 0xff) / 255;
    vector[1] = ((color >>> 8) & 0xff) / 255;
    vector[2] = (color & 0xff) / 255;
    vector[3] = w;
    this.set(vector);
  }
}

const vector = new Float32Array(4);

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
      new Uniform(length, info?.uniformSetters[`u_${name}`]),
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
