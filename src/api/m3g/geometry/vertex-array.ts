import {
  IllegalStateException,
  IndexOutOfBoundsException,
} from '../../../vm/runtime/exceptions.ts';
import { noteAllocation } from '../../lang/checks.ts';
import { checkArgument, checkLength, checkRange, required } from '../checks.ts';
import type { NumberBuffer, Numbers } from '../numbers.ts';
import { Object3D } from '../object3d.ts';

export const MAX_VERTICES = 65535;

/** Positions, normals, colours or texture coordinates, as 8-bit or 16-bit integers. */
export class VertexArray extends Object3D {
  /** @internal */ readonly vertexCount: number;
  /** @internal */ readonly componentCount: number;
  /** @internal Floats only in the results of morphing and skinning, which no app sees. */
  data: Int8Array | Int16Array | Float32Array;
  /** @internal Grows with each change of `data`. */
  version = 0;

  constructor(numVertices: number, numComponents: number, componentSize: number) {
    super();
    checkRange(numVertices, 1, MAX_VERTICES, 'Vertex count');
    checkRange(numComponents, 2, 4, 'Component count');
    checkRange(componentSize, 1, 2, 'Component size');
    this.vertexCount = numVertices;
    this.componentCount = numComponents;
    const length = numVertices * numComponents;
    noteAllocation(length * componentSize);
    this.data = componentSize === 1 ? new Int8Array(length) : new Int16Array(length);
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new VertexArray(1, 2, 1);
  }

  /** Takes a plain array, or a typed one whose elements have the size of a component. */
  set(firstVertex: number, numVertices: number, values: Numbers): void {
    this.checkTransfer(firstVertex, numVertices, values);
    const { data, componentCount } = this;
    const start = firstVertex * componentCount;
    for (let i = 0; i < numVertices * componentCount; i++) data[start + i] = values[i]!;
    this.version += 1;
  }

  get(firstVertex: number, numVertices: number, values: NumberBuffer): void {
    this.checkTransfer(firstVertex, numVertices, values);
    const { data, componentCount } = this;
    const start = firstVertex * componentCount;
    for (let i = 0; i < numVertices * componentCount; i++) values[i] = data[start + i]!;
  }

  getVertexCount(): number {
    return this.vertexCount;
  }

  getComponentCount(): number {
    return this.componentCount;
  }

  /** The number of bytes in a component. */
  getComponentType(): number {
    return this.data.BYTES_PER_ELEMENT;
  }

  private checkTransfer(first: number, count: number, values: Numbers): void {
    const size = this.data.BYTES_PER_ELEMENT;
    required(values, 'values');
    if ('BYTES_PER_ELEMENT' in values && values.BYTES_PER_ELEMENT !== size) {
      throw new IllegalStateException(`The vertex array has ${8 * size}-bit components`);
    }
    checkArgument(count >= 0, 'The number of vertices is negative');
    checkLength(values, count * this.componentCount, 'values');
    checkVertexRange(first, count, this.vertexCount);
  }
}

export function checkVertexRange(first: number, count: number, available: number): void {
  if (first < 0 || first + count > available) {
    throw new IndexOutOfBoundsException(
      `Vertices ${first} to ${first + count - 1} are outside 0 to ${available - 1}`,
    );
  }
}
