import { mat4, quat, vec3, vec4 } from 'gl-matrix';
import { ArithmeticException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { checkArgument, checkLength, required } from './checks.ts';
import type { VertexArray } from './geometry/vertex-array.ts';
import type { NumberBuffer, Numbers } from './numbers.ts';
import { rotationAbout } from './rotation.ts';

const factor = new Float64Array(16);
const vector = new Float64Array(4);

/** Inverts `matrix` into `out`, which it may be, or throws and leaves `out` alone. */
export function invertMatrix(out: mat4, matrix: mat4): mat4 {
  if (mat4.invert(out, matrix) === null) {
    throw new ArithmeticException('The transformation cannot be inverted');
  }
  return out;
}

/** Turns the position of an element in row-major order into column-major order, and back. */
function transposed(index: number): number {
  return ((index & 3) << 2) | (index >> 2);
}

/** A 4×4 matrix. Its arrays are in row-major order, and its angles in degrees. */
export class Transform extends JavaObject {
  /** @internal Column-major, as WebGL wants it. */
  readonly matrix = new Float32Array(16);

  constructor(transform?: Transform) {
    super();
    if (transform === undefined) mat4.identity(this.matrix);
    else this.matrix.set(required(transform, 'transform').matrix);
  }

  setIdentity(): void {
    mat4.identity(this.matrix);
  }

  set(source: Transform | Numbers): void {
    if (source instanceof Transform) {
      this.matrix.set(source.matrix);
      return;
    }
    checkLength(source, 16, 'matrix');
    for (let i = 0; i < 16; i++) this.matrix[transposed(i)] = source[i]!;
  }

  get(matrix: NumberBuffer): void {
    checkLength(matrix, 16, 'matrix');
    for (let i = 0; i < 16; i++) matrix[i] = this.matrix[transposed(i)]!;
  }

  invert(): void {
    invertMatrix(this.matrix, this.matrix);
  }

  transpose(): void {
    mat4.transpose(this.matrix, this.matrix);
  }

  postMultiply(transform: Transform): void {
    mat4.multiply(this.matrix, this.matrix, required(transform, 'transform').matrix);
  }

  postScale(sx: number, sy: number, sz: number): void {
    mat4.scale(this.matrix, this.matrix, vec3.set(vector, sx, sy, sz));
  }

  postRotate(angle: number, ax: number, ay: number, az: number): void {
    this.rotateBy(rotationAbout(angle, ax, ay, az));
  }

  postRotateQuat(qx: number, qy: number, qz: number, qw: number): void {
    checkArgument(qx !== 0 || qy !== 0 || qz !== 0 || qw !== 0, 'The quaternion is zero');
    this.rotateBy(quat.normalize(vector, quat.set(vector, qx, qy, qz, qw)));
  }

  postTranslate(tx: number, ty: number, tz: number): void {
    mat4.translate(this.matrix, this.matrix, vec3.set(vector, tx, ty, tz));
  }

  /** Transforms (x, y, z, w) vectors in place. */
  transform(vectors: NumberBuffer): void;
  /** Transforms vertices into (x, y, z, w) vectors, as points if `w` is true. */
  transform(vertices: VertexArray, out: NumberBuffer, w: boolean): void;
  transform(source: NumberBuffer | VertexArray, out?: NumberBuffer, w?: boolean): void {
    if (out === undefined) this.transformVectors(source as NumberBuffer);
    else this.transformVertices(source as VertexArray, out, w === true ? 1 : 0);
  }

  private transformVectors(vectors: NumberBuffer): void {
    checkArgument(required(vectors, 'vectors').length % 4 === 0, 'A vector has four components');
    for (let i = 0; i < vectors.length; i += 4) {
      vec4.set(vector, vectors[i]!, vectors[i + 1]!, vectors[i + 2]!, vectors[i + 3]!);
      this.storeProduct(vectors, i);
    }
  }

  private transformVertices(vertices: VertexArray, out: NumberBuffer, w: number): void {
    const { data, componentCount, vertexCount } = required(vertices, 'in');
    checkLength(out, 4 * vertexCount, 'out');
    checkArgument(componentCount !== 4, 'The vertices must have two or three components');
    for (let i = 0; i < vertexCount; i++) {
      const start = i * componentCount;
      const z = componentCount > 2 ? data[start + 2]! : 0;
      vec4.set(vector, data[start]!, data[start + 1]!, z, w);
      this.storeProduct(out, 4 * i);
    }
  }

  private storeProduct(out: NumberBuffer, offset: number): void {
    vec4.transformMat4(vector, vector, this.matrix);
    for (let i = 0; i < 4; i++) out[offset + i] = vector[i]!;
  }

  private rotateBy(rotation: quat): void {
    mat4.multiply(this.matrix, this.matrix, mat4.fromQuat(factor, rotation));
  }
}
