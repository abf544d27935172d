import { IOException } from '../../../vm/runtime/exceptions.ts';
import { TriangleStripArray } from '../geometry/triangle-strip-array.ts';
import { VertexArray } from '../geometry/vertex-array.ts';
import { VertexBuffer } from '../geometry/vertex-buffer.ts';
import type { ObjectReader } from './object-reader.ts';
import { readObject3D } from './read-common.ts';

const EXPLICIT_INDICES = 0x80;
/** The bytes of an index, by the rest of the encoding. */
const INDEX_SIZES = [4, 1, 2];
/** An index is held as it was read, and then in up to three triangles. */
const BYTES_PER_INDEX = 10;
const DELTA_ENCODING = 1;

export function readTriangleStripArray(input: ObjectReader): TriangleStripArray {
  const finish = readObject3D(input);
  const encoding = input.byte();
  const size = INDEX_SIZES[encoding & ~EXPLICIT_INDICES];
  if (size === undefined) throw new IOException(`${encoding} is no encoding of indices`);
  const indices = encoding & EXPLICIT_INDICES ? input.integers(size) : input.unsigned(size);
  const stripLengths = input.integers(4);

  const indexCount = stripLengths.reduce((sum, length) => sum + length, 0);
  input.budget.spend('bytes of memory', BYTES_PER_INDEX * indexCount);
  return finish(new TriangleStripArray(indices, stripLengths));
}

export function readVertexArray(input: ObjectReader): VertexArray {
  const finish = readObject3D(input);
  const size = input.byte();
  const componentCount = input.byte();
  const encoding = input.byte();
  if (encoding > DELTA_ENCODING) throw new IOException(`${encoding} is no encoding of vertices`);
  const array = new VertexArray(input.uint16(), componentCount, size);

  // Storing makes the values signed, and lets the sums of deltas overflow as they should.
  const { data } = array;
  for (let i = 0; i < data.length; i++) {
    const isDelta = encoding === DELTA_ENCODING && i >= componentCount;
    data[i] = input.unsigned(size) + (isDelta ? data[i - componentCount]! : 0);
  }
  return finish(array);
}

export function readVertexBuffer(input: ObjectReader): VertexBuffer {
  const readScaledArray = (): Parameters<VertexBuffer['setPositions']> => {
    const array = input.optional(VertexArray);
    const bias = input.vector();
    return [array, input.float(), bias];
  };

  const buffer = readObject3D(input)(new VertexBuffer());
  buffer.setDefaultColor(input.rgba());
  buffer.setPositions(...readScaledArray());
  buffer.setNormals(input.optional(VertexArray));
  buffer.setColors(input.optional(VertexArray));
  for (const [unit, texCoords] of input.list(20, readScaledArray).entries()) {
    if (texCoords[0] !== null) buffer.setTexCoords(unit, ...texCoords);
  }
  return buffer;
}
