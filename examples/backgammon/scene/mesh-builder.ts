import { TriangleStripArray, VertexArray, VertexBuffer } from 'midlet-gl/m3g';

export type Vector = readonly [x: number, y: number, z: number];

export interface Vertex {
  readonly position: Vector;
  readonly normal?: Vector;
  readonly uv?: readonly [u: number, v: number];
  /** 0xAARRGGBB. It shows on surfaces that have no material. */
  readonly color?: number;
}

export interface Shape {
  readonly vertices: VertexBuffer;
  readonly indices: TriangleStripArray;
}

const LARGEST_SHORT = 32767;

/** Makes M3G buffers of convex polygons, whose corners go anticlockwise as seen from outside. */
export function buildShape(polygons: readonly (readonly Vertex[])[]): Shape {
  const corners = polygons.flatMap((polygon) =>
    polygon.slice(2).flatMap((corner, index) => [polygon[0]!, polygon[index + 1]!, corner]),
  );
  const positions = toShorts(corners.map(({ position }) => position));
  const texCoords = toShorts(corners.map(({ uv }) => uv ?? [0, 0]));
  const normals = toShorts(corners.map(({ normal }) => normal ?? [0, 0, 1]));

  const vertices = new VertexBuffer();
  vertices.setPositions(positions.array, positions.scale, null);
  vertices.setTexCoords(0, texCoords.array, texCoords.scale, null);
  vertices.setNormals(normals.array);
  if (corners.some(({ color }) => color !== undefined)) vertices.setColors(toColors(corners));
  const stripLengths = new Array<number>(corners.length / 3).fill(3);
  return { vertices, indices: new TriangleStripArray(0, stripLengths) };
}

/** M3G 1.1 holds vertices as integers, with a scale. */
function toShorts(vectors: (readonly number[])[]): { array: VertexArray; scale: number } {
  const values = vectors.flat();
  const scale = Math.max(1, ...values.map(Math.abs)) / LARGEST_SHORT;
  const shorts = Int16Array.from(values, (value) => Math.round(value / scale));
  const array = new VertexArray(vectors.length, values.length / vectors.length, 2);
  array.set(0, vectors.length, shorts);
  return { array, scale };
}

function toColors(corners: Vertex[]): VertexArray {
  const bytes = corners.flatMap(({ color = 0 }) => [color >> 16, color >> 8, color, color >> 24]);
  const array = new VertexArray(corners.length, 4, 1);
  array.set(0, corners.length, Int8Array.from(bytes));
  return array;
}
