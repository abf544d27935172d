import { checkLength } from '../checks.ts';
import { copyNumbers, type NumberBuffer } from '../numbers.ts';
import { Object3D } from '../object3d.ts';

/** Joins vertices into the triangles of one submesh. It never changes. */
export abstract class IndexBuffer extends Object3D {
  /** @internal Three indices for each triangle; the last gives its colour in flat shading. */
  readonly triangles: Uint16Array;
  /** @internal */ readonly maxIndex: number;

  /** @internal */
  protected constructor(triangles: Uint16Array) {
    super();
    this.triangles = triangles;
    this.maxIndex = triangles.reduce((highest, index) => Math.max(highest, index), 0);
  }

  /** Three for each triangle. */
  getIndexCount(): number {
    return this.triangles.length;
  }

  getIndices(indices: NumberBuffer): void {
    checkLength(indices, this.triangles.length, 'indices');
    copyNumbers(this.triangles, indices);
  }
}
