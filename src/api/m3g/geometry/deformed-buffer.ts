import { VertexArray } from './vertex-array.ts';
import type { VertexBuffer } from './vertex-buffer.ts';

/** Unlike any content version, so that a mesh that has it is deformed again. */
export const STALE = -1;

/** Makes `result` show the arrays of `base`, apart from those that `deform` gives in their place. */
export function deriveBuffer(
  result: VertexBuffer,
  base: VertexBuffer,
  deform: (source: VertexArray, slot: number) => VertexArray | undefined,
): void {
  const arrays = base.arrays().map((source, slot) => source && (deform(source, slot) ?? source));
  if (result.arrays().some((array, slot) => array !== arrays[slot])) result.replaceArrays(arrays);
  result.positionScaleBias.set(base.positionScaleBias);
  result.texCoordScaleBias.forEach((stored, unit) => stored.set(base.texCoordScaleBias[unit]!));
}

/**
 * An array of the shape of `source` for new values, counted as changed. It is the one in `pool` at
 * `slot` if that fits, so that the renderer keeps its buffer.
 */
export function outputArray(
  pool: (VertexArray | undefined)[],
  slot: number,
  source: VertexArray,
  type: 'bytes' | 'floats',
): VertexArray {
  let array = pool[slot];
  if (array?.vertexCount !== source.vertexCount || array.componentCount !== source.componentCount) {
    array = new VertexArray(source.vertexCount, source.componentCount, 1);
    if (type === 'floats') array.data = new Float32Array(array.data.length);
    pool[slot] = array;
  }
  array.version += 1;
  return array;
}
