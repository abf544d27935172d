// Games pick several times in a frame, to follow the ground or to collide. A sphere round each array
// of positions spares them the triangles of every mesh that the ray passes by.
import { vec3 } from 'gl-matrix';
import type { VertexArray } from '../geometry/vertex-array.ts';
import type { VertexBuffer } from '../geometry/vertex-buffer.ts';
import type { Ray } from './ray.ts';

/** In the stored numbers, before their scale and bias. */
interface Sphere {
  readonly version: number;
  readonly centre: Float64Array;
  readonly radius: number;
}

/** Keeps rounding from losing a ray that touches the outermost vertex. */
const SLACK = 1.001;

/** They can be worked out again, so they are no part of a saved state. */
const spheres = new WeakMap<VertexArray, Sphere>();

const toCentre = new Float64Array(3);

/** Whether the line of a ray surely meets no triangle over these vertices, which have positions. */
export function passesBy({ origin, direction }: Ray, vertices: VertexBuffer): boolean {
  const { centre, radius } = sphereRound(vertices.positions!);
  const scaleBias = vertices.positionScaleBias;
  const scale = scaleBias[0]!;
  for (let i = 0; i < 3; i++) toCentre[i] = scale * centre[i]! + scaleBias[i + 1]! - origin[i]!;
  const gap = vec3.length(vec3.cross(toCentre, toCentre, direction)) / vec3.length(direction);
  return gap > Math.abs(scale) * radius * SLACK;
}

function sphereRound(positions: VertexArray): Sphere {
  const { data, version } = positions;
  const known = spheres.get(positions);
  if (known?.version === version) return known;

  const least = new Float64Array(3).fill(Infinity);
  const most = new Float64Array(3).fill(-Infinity);
  for (let i = 0; i < data.length; i++) {
    const axis = i % 3;
    least[axis] = Math.min(least[axis]!, data[i]!);
    most[axis] = Math.max(most[axis]!, data[i]!);
  }
  const centre = least.map((value, axis) => (value + most[axis]!) / 2);
  const sphere = { version, centre, radius: vec3.distance(centre, most) };
  spheres.set(positions, sphere);
  return sphere;
}
