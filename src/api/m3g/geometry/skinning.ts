// The equation of SkinnedMesh: each vertex is the weighted mean of where its bones take it.
import { mat4 } from 'gl-matrix';
import type { VertexArray } from './vertex-array.ts';

/** A run of vertices that a bone has a hold on. */
export interface Influence {
  readonly bone: number;
  readonly weight: number;
  readonly first: number;
  readonly count: number;
}

/** The sum of the weights on each vertex, up to the last that has any. */
export function sumWeights(influences: readonly Influence[]): Float64Array {
  const end = influences.reduce((most, { first, count }) => Math.max(most, first + count), 0);
  const totals = new Float64Array(end);
  for (const { weight, first, count } of influences) {
    for (let vertex = first; vertex < first + count; vertex++) totals[vertex]! += weight;
  }
  return totals;
}

export interface Skin {
  readonly influences: readonly Influence[];
  readonly totals: Float64Array;
}

/** Transforms `source` by the matrix of each bone, or by `unattached` where there is none. */
export function skinVectors(
  { data: result }: VertexArray,
  { data: source, vertexCount }: VertexArray,
  { influences, totals }: Skin,
  boneMatrices: readonly mat4[],
  unattached: mat4,
): void {
  const add = (vertex: number, m: mat4, share: number): void => {
    const at = 3 * vertex;
    const x = source[at]!;
    const y = source[at + 1]!;
    const z = source[at + 2]!;
    result[at]! += share * (m[0]! * x + m[4]! * y + m[8]! * z + m[12]!);
    result[at + 1]! += share * (m[1]! * x + m[5]! * y + m[9]! * z + m[13]!);
    result[at + 2]! += share * (m[2]! * x + m[6]! * y + m[10]! * z + m[14]!);
  };

  result.fill(0);
  for (const { bone, weight, first, count } of influences) {
    for (let vertex = first; vertex < first + count; vertex++) {
      add(vertex, boneMatrices[bone]!, weight / totals[vertex]!);
    }
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (vertex >= totals.length || totals[vertex] === 0) add(vertex, unattached, 1);
  }
}

/** What turns stored integers into coordinates. */
export function scaleBiasMatrix(out: mat4, scaleBias: Float32Array): mat4 {
  const scale = scaleBias[0]!;
  mat4.fromTranslation(out, [scaleBias[1]!, scaleBias[2]!, scaleBias[3]!]);
  return mat4.scale(out, out, [scale, scale, scale]);
}

/** The inverse transpose of an affine matrix. One that has no inverse leaves normals alone. */
export function normalMatrix(out: mat4, matrix: mat4): mat4 {
  if (mat4.invert(out, matrix) === null) return mat4.identity(out);
  return mat4.transpose(out, out);
}
