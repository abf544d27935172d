// Small scenes and comparisons for the tests of the scene graph.
import { expect } from 'vitest';
import { Appearance } from '../../api/m3g/appearance/appearance.ts';
import { TriangleStripArray } from '../../api/m3g/geometry/triangle-strip-array.ts';
import { VertexArray } from '../../api/m3g/geometry/vertex-array.ts';
import { VertexBuffer } from '../../api/m3g/geometry/vertex-buffer.ts';
import { Group } from '../../api/m3g/nodes/group.ts';
import { Mesh } from '../../api/m3g/nodes/mesh.ts';
import type { Node } from '../../api/m3g/nodes/node.ts';
import type { Numbers } from '../../api/m3g/numbers.ts';
import { Transform } from '../../api/m3g/transform.ts';
import type { Transformable } from '../../api/m3g/transformable.ts';

/** From -1 to 1 in the XY plane, as one strip that faces +Z. */
export const SQUARE = [-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0];

export function expectClose(actual: Numbers, expected: readonly number[]): void {
  expect(Array.from(actual)).toEqual(expected.map((value) => expect.closeTo(value, 4)));
}

/** What a getter writes into an array of `length`. */
export function filled(length: number, fill: (out: number[]) => unknown): number[] {
  const out = new Array<number>(length).fill(0);
  fill(out);
  return out;
}

export function transformPoint(transform: Transform, x: number, y: number, z: number): number[] {
  const point = [x, y, z, 1];
  transform.transform(point);
  return point.slice(0, 3);
}

/** Where the transformation of `target` takes a point. */
export function placePoint(target: Transformable, x: number, y: number, z: number): number[] {
  const transform = new Transform();
  target.getCompositeTransform(transform);
  return transformPoint(transform, x, y, z);
}

export function vertexArrayOf(values: readonly number[], components = 3, size = 2): VertexArray {
  const array = new VertexArray(values.length / components, components, size);
  array.set(0, array.getVertexCount(), values);
  return array;
}

export function verticesAt(positions: readonly number[]): VertexBuffer {
  const vertices = new VertexBuffer();
  vertices.setPositions(vertexArrayOf(positions), 1, null);
  return vertices;
}

export function squareAt(z: number): Mesh {
  const mesh = new Mesh(verticesAt(SQUARE), new TriangleStripArray(0, [4]), new Appearance());
  mesh.setTranslation(0, 0, z);
  return mesh;
}

export function groupOf(...children: Node[]): Group {
  const group = new Group();
  for (const child of children) group.addChild(child);
  return group;
}
