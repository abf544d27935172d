import { noteAllocation } from '../../lang/checks.ts';
import { checkArgument, checkIndex, checkLength, required } from '../checks.ts';
import type { Numbers } from '../numbers.ts';
import type { Object3D } from '../object3d.ts';
import { IndexBuffer } from './index-buffer.ts';
import { checkVertexRange, MAX_VERTICES } from './vertex-array.ts';

/** Strips in which each index makes a triangle with the two before it. */
export class TriangleStripArray extends IndexBuffer {
  /** Takes the indices of all strips, or the first of indices that simply count up. */
  constructor(indices: number | Numbers, stripLengths: Numbers) {
    super(splitStrips(indices, stripLengths));
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new TriangleStripArray(0, [3]);
  }
}

function splitStrips(source: number | Numbers, stripLengths: Numbers): Uint16Array {
  required(source, 'indices');
  const lengths = Array.from(required(stripLengths, 'stripLengths'));
  checkArgument(lengths.length > 0, 'There are no strips');
  checkArgument(
    lengths.every((length) => length >= 3),
    'A strip has fewer than three indices',
  );
  const total = lengths.reduce((sum, length) => sum + length);
  const indices = checkedIndices(source, total);

  const triangles = new Uint16Array(3 * (total - 2 * lengths.length));
  noteAllocation(triangles.byteLength);
  let written = 0;
  let start = 0;
  for (const length of lengths) {
    for (let i = 0; i < length - 2; i++) {
      // Every other triangle swaps its first two corners, which keeps the winding.
      const swap = i & 1;
      triangles[written++] = indices[start + i + swap]!;
      triangles[written++] = indices[start + i + 1 - swap]!;
      triangles[written++] = indices[start + i + 2]!;
    }
    start += length;
  }
  return triangles;
}

function checkedIndices(source: number | Numbers, count: number): Numbers {
  if (typeof source === 'number') {
    checkVertexRange(source, count, MAX_VERTICES);
    return new Uint16Array(count).map((_, i) => source + i);
  }
  checkLength(source, count, 'indices');
  for (let i = 0; i < count; i++) checkIndex(source[i]!, MAX_VERTICES + 1, 'Index');
  return source;
}
