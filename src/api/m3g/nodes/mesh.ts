import { Appearance } from '../appearance/appearance.ts';
import { checkArgument, checkIndex, checkLength, required } from '../checks.ts';
import { IndexBuffer } from '../geometry/index-buffer.ts';
import type { VertexBuffer } from '../geometry/vertex-buffer.ts';
import type { Object3D, References } from '../object3d.ts';
import { Node } from './node.ts';

/** One submesh or several. */
export type Submeshes = IndexBuffer | readonly IndexBuffer[];
/** One for each submesh. A submesh without one is neither drawn nor picked. */
export type Appearances = Appearance | readonly (Appearance | null)[] | null;

/** Triangles over one set of vertices, in submeshes that each have an appearance. */
export class Mesh extends Node {
  /** @internal */ readonly vertices: VertexBuffer;
  /** @internal */ readonly submeshes: readonly IndexBuffer[];
  /** @internal */ readonly appearances: (Appearance | null)[];

  constructor(vertices: VertexBuffer, submeshes: Submeshes, appearances: Appearances) {
    super();
    this.vertices = required(vertices, 'vertices');
    const parts = submeshes instanceof IndexBuffer ? [submeshes] : required(submeshes, 'submeshes');
    this.submeshes = Array.from(parts, (submesh) => required(submesh, 'A submesh'));
    checkArgument(parts.length > 0, 'A mesh needs a submesh');

    const looks = appearances instanceof Appearance ? [appearances] : appearances;
    if (looks !== null) checkLength(looks, parts.length, 'appearances');
    this.appearances = this.submeshes.map((_, i) => looks?.[i] ?? null);
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new Mesh(this.vertices, this.submeshes, null);
  }

  /** @internal */
  override listReferences(into: References): void {
    super.listReferences(into);
    into.push(this.vertices);
    this.submeshes.forEach((submesh, i) => into.push(submesh, this.appearances[i] ?? null));
  }

  /** @internal The vertices to draw and pick, after any morphing or skinning. */
  deformedVertices(): VertexBuffer {
    return this.vertices;
  }

  setAppearance(index: number, appearance: Appearance | null): void {
    checkIndex(index, this.submeshes.length, 'Submesh');
    this.appearances[index] = appearance;
  }

  getAppearance(index: number): Appearance | null {
    checkIndex(index, this.submeshes.length, 'Submesh');
    return this.appearances[index] ?? null;
  }

  getIndexBuffer(index: number): IndexBuffer {
    checkIndex(index, this.submeshes.length, 'Submesh');
    return this.submeshes[index]!;
  }

  getVertexBuffer(): VertexBuffer {
    return this.vertices;
  }

  getSubmeshCount(): number {
    return this.submeshes.length;
  }
}
