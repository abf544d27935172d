import {
  type Appearance,
  Mesh,
  TriangleStripArray,
  VertexArray,
  VertexBuffer,
} from 'midlet-gl/m3g';

const AROUND = 48;
const ACROSS = 24;
const TUBE_RADIUS = 0.5;
/** The integer that stands for 1. */
const ONE = 8192;

function fixedPoint(values: number[], components: number): VertexArray {
  const count = values.length / components;
  const array = new VertexArray(count, components, 2);
  array.set(
    0,
    count,
    Int16Array.from(values, (value) => Math.round(value * ONE)),
  );
  return array;
}

/** A ring of radius 1 round the z axis, with normals and texture coordinates. */
export function createTorus(appearance: Appearance): Mesh {
  const positions: number[] = [];
  const normals: number[] = [];
  const texCoords: number[] = [];
  const indices: number[] = [];
  for (let i = 0; i <= AROUND; i++) {
    const x = Math.cos((2 * Math.PI * i) / AROUND);
    const y = Math.sin((2 * Math.PI * i) / AROUND);
    for (let j = 0; j <= ACROSS; j++) {
      const outwards = Math.cos((2 * Math.PI * j) / ACROSS);
      const z = Math.sin((2 * Math.PI * j) / ACROSS);
      const radius = 1 + TUBE_RADIUS * outwards;
      positions.push(radius * x, radius * y, TUBE_RADIUS * z);
      normals.push(outwards * x, outwards * y, z);
      texCoords.push(i / AROUND, j / ACROSS);
      if (i < AROUND) indices.push(i * (ACROSS + 1) + j, (i + 1) * (ACROSS + 1) + j);
    }
  }

  const vertices = new VertexBuffer();
  vertices.setPositions(fixedPoint(positions, 3), 1 / ONE, null);
  vertices.setNormals(fixedPoint(normals, 3));
  vertices.setTexCoords(0, fixedPoint(texCoords, 2), 1 / ONE, null);
  const strips = new Array<number>(AROUND).fill(2 * (ACROSS + 1));
  return new Mesh(vertices, new TriangleStripArray(indices, strips), appearance);
}
