import type { GlState } from './gl-state.ts';
import { Program, type Uniforms } from './program.ts';
import { MESH_UNIFORMS, meshShaders } from './shaders/mesh.ts';

type MeshProgram = Program<typeof MESH_UNIFORMS>;
export type MeshUniforms = Uniforms<typeof MESH_UNIFORMS>;

/** An app that edits its GLSL as it runs must not pile up programs. */
const MAX_PIXEL_SHADERS = 32;

/** One generated program for each feature key, and for each pixel shader of the app's. */
export class MeshPrograms {
  private readonly state: GlState;
  private readonly standard = new Map<number, MeshProgram>();
  private readonly custom = new Map<string, Map<number, MeshProgram>>();

  constructor(state: GlState) {
    this.state = state;
  }

  use(key: number, pixelShader: string | null): MeshUniforms {
    const programs = pixelShader === null ? this.standard : this.programsOf(pixelShader);
    let program = programs.get(key);
    if (program === undefined) {
      program = new Program(this.state, ...meshShaders(key, pixelShader), MESH_UNIFORMS);
      programs.set(key, program);
    }
    return program.use();
  }

  private programsOf(pixelShader: string): Map<number, MeshProgram> {
    const known = this.custom.get(pixelShader);
    if (known !== undefined) return known;

    for (const [oldest, programs] of this.custom) {
      if (this.custom.size < MAX_PIXEL_SHADERS) break;
      for (const program of programs.values()) program.free();
      this.custom.delete(oldest);
    }
    const programs = new Map<number, MeshProgram>();
    this.custom.set(pixelShader, programs);
    return programs;
  }
}
