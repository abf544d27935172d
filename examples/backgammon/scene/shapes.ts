// The game's small shapes. Each is one unit wide, and has its centre at the origin.
import { buildShape, type Shape, type Vector, type Vertex } from './mesh-builder.ts';
import { atlasUv, PIECE_CELL } from './textures.ts';

export const PIECE_SLICES = 24;
export const PIECE_THICKNESS = 0.28;
/** How much of each edge of a die its corners lose. */
const DIE_CORNER = 0.17;

// prettier-ignore
/** For the faces 1 to 6, their right, up and outward directions. Opposite faces add up to 7. */
export const DIE_FACES: readonly (readonly [right: Vector, up: Vector, out: Vector])[] = [
  [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
  [[0, 1, 0], [0, 0, 1], [1, 0, 0]],
  [[0, 0, 1], [1, 0, 0], [0, 1, 0]],
  [[1, 0, 0], [0, 0, 1], [0, -1, 0]],
  [[0, 0, 1], [0, 1, 0], [-1, 0, 0]],
  [[0, 1, 0], [1, 0, 0], [0, 0, -1]],
];

const QUADRANTS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
] as const;

/** A disc of pie slices, each of four triangles: the top, two for the wall, and the bottom. */
export function createPiece(): Shape {
  const slices = Array.from({ length: PIECE_SLICES }, (_, slice) => [
    [pieceCentre(1), pieceRim(slice, 1, 'face'), pieceRim(slice + 1, 1, 'face')],
    [
      pieceRim(slice, -1, 'wall'),
      pieceRim(slice + 1, -1, 'wall'),
      pieceRim(slice + 1, 1, 'wall'),
      pieceRim(slice, 1, 'wall'),
    ],
    [pieceCentre(-1), pieceRim(slice + 1, -1, 'face'), pieceRim(slice, -1, 'face')],
  ]);
  return buildShape(slices.flat());
}

/** A cube with its corners cut off: six octagons of six triangles each, and eight more triangles. */
export function createDie(): Shape {
  const corners = QUADRANTS.flatMap(([x, y]) => [dieCorner([x, y, 1]), dieCorner([x, y, -1])]);
  return buildShape([...DIE_FACES.map((_, face) => dieFace(face)), ...corners]);
}

/** A flat square that shows the whole of a texture. */
export function createSquare(): Shape {
  const corners = QUADRANTS.map(([x, y]): Vertex => ({
    position: [x / 2, y / 2, 0],
    uv: [(1 + x) / 2, (1 - y) / 2],
  }));
  return buildShape([corners]);
}

function pieceCentre(end: number): Vertex {
  const position: Vector = [0, 0, (end * PIECE_THICKNESS) / 2];
  return { position, normal: [0, 0, end], uv: atlasUv(PIECE_CELL, 0, 0) };
}

/** The normals lean, so that a flat face is lit as if domed, and the wall as if rounded. */
function pieceRim(slice: number, end: number, part: 'face' | 'wall'): Vertex {
  const x = Math.cos((2 * Math.PI * slice) / PIECE_SLICES);
  const y = Math.sin((2 * Math.PI * slice) / PIECE_SLICES);
  return {
    position: [x / 2, y / 2, (end * PIECE_THICKNESS) / 2],
    normal: [x, y, part === 'face' ? end * 1.9 : end * 0.8],
    uv: atlasUv(PIECE_CELL, x / 2, y / 2),
  };
}

function dieFace(face: number): Vertex[] {
  const [right, up, out] = DIE_FACES[face]!;
  const radius = Math.hypot(0.5, 0.5 - DIE_CORNER);
  const offset = Math.atan2(0.5 - DIE_CORNER, 0.5);
  const angles = [0, 1, 2, 3].flatMap((edge) =>
    [-offset, offset].map((turn) => turn + (edge * Math.PI) / 2),
  );
  return angles.map((angle) => {
    const x = radius * Math.cos(angle);
    const y = radius * Math.sin(angle);
    const raised = (height: number): Vector =>
      vectorOf((axis) => x * right[axis] + y * up[axis] + height * out[axis]);
    return { position: raised(0.5), normal: raised(2.4), uv: atlasUv(face, x, y) };
  });
}

function dieCorner(signs: Vector): Vertex[] {
  const triangle = [0, 1, 2].map((cutAxis): Vertex => {
    const position = vectorOf((axis) => signs[axis] * (axis === cutAxis ? 0.5 - DIE_CORNER : 0.5));
    return { position, normal: signs, uv: atlasUv(0, 0.4, 0.4) };
  });
  // Each negative sign is a mirror, which reverses the winding.
  return signs[0] * signs[1] * signs[2] > 0 ? triangle : triangle.toReversed();
}

function vectorOf(component: (axis: 0 | 1 | 2) => number): Vector {
  return [component(0), component(1), component(2)];
}
