import { vec3 } from 'gl-matrix';
import type { Appearance } from '../appearance/appearance.ts';
import { PolygonMode } from '../appearance/polygon-mode.ts';
import type { VertexArray } from '../geometry/vertex-array.ts';
import type { VertexBuffer } from '../geometry/vertex-buffer.ts';
import type { Mesh } from '../nodes/mesh.ts';
import { passesBy } from './bounds.ts';
import type { Hit, Ray } from './ray.ts';

/** Lets a ray along the edge between two triangles meet one of them despite rounding. */
const EDGE_TOLERANCE = 1e-9;

interface TriangleHit {
  readonly distance: number;
  readonly corners: Uint16Array;
  /** The share of each corner in the point. */
  readonly weights: readonly number[];
}

const corner = new Float64Array(3);
const edge1 = new Float64Array(3);
const edge2 = new Float64Array(3);
const toOrigin = new Float64Array(3);
const product = new Float64Array(3);

/** The first hit of a ray in the mesh's own coordinates, if it is nearer than `limit`. */
export function intersectMesh(mesh: Mesh, ray: Ray, limit: number): Hit | undefined {
  let vertices: VertexBuffer | undefined;
  let nearest: Hit | undefined;

  for (const [submesh, indices] of mesh.submeshes.entries()) {
    const appearance = mesh.appearances[submesh];
    if (!appearance) continue;
    vertices ??= mesh.deformedVertices();
    vertices.checkDrawable(indices);
    if (passesBy(ray, vertices)) continue;

    const culledSign = culledSignOf(appearance.polygonMode);
    const reach = nearest?.distance ?? limit;
    const hit = intersectTriangles(vertices, indices.triangles, ray, culledSign, reach);
    if (hit === undefined) continue;
    nearest = {
      node: mesh,
      distance: hit.distance,
      submesh,
      normal: normalAt(hit, vertices),
      texCoords: vertices.texCoords.map((_, unit) => texCoordsAt(hit, vertices!, appearance, unit)),
    };
  }
  return nearest;
}

/** 1 if triangles that the ray sees as counter-clockwise are culled, -1 for clockwise, else 0. */
function culledSignOf(mode: PolygonMode | null): number {
  if (mode === null) return -1;
  if (mode.culling === PolygonMode.CULL_NONE) return 0;
  const cullsBack = mode.culling === PolygonMode.CULL_BACK;
  return cullsBack === (mode.winding === PolygonMode.WINDING_CCW) ? -1 : 1;
}

/** The Möller–Trumbore test, on each triangle. */
function intersectTriangles(
  vertices: VertexBuffer,
  triangles: Uint16Array,
  { origin, direction }: Ray,
  culledSign: number,
  limit: number,
): TriangleHit | undefined {
  let nearest: TriangleHit | undefined;
  for (let i = 0; i < triangles.length; i += 3) {
    readPosition(corner, vertices, triangles[i]!);
    vec3.subtract(edge1, readPosition(edge1, vertices, triangles[i + 1]!), corner);
    vec3.subtract(edge2, readPosition(edge2, vertices, triangles[i + 2]!), corner);
    const determinant = vec3.dot(edge1, vec3.cross(product, direction, edge2));
    if (determinant === 0 || determinant * culledSign > 0) continue;

    const u = vec3.dot(vec3.subtract(toOrigin, origin, corner), product) / determinant;
    if (u < -EDGE_TOLERANCE || u > 1 + EDGE_TOLERANCE) continue;
    const v = vec3.dot(direction, vec3.cross(product, toOrigin, edge1)) / determinant;
    if (v < -EDGE_TOLERANCE || u + v > 1 + EDGE_TOLERANCE) continue;

    const distance = vec3.dot(edge2, product) / determinant;
    if (!(distance >= 0 && distance < (nearest?.distance ?? limit))) continue;
    if (vec3.squaredLength(vec3.cross(product, edge1, edge2)) === 0) continue;
    nearest = { distance, corners: triangles.subarray(i, i + 3), weights: [1 - u - v, u, v] };
  }
  return nearest;
}

function readPosition(out: Float64Array, vertices: VertexBuffer, index: number): Float64Array {
  const { data } = vertices.positions!;
  const scaleBias = vertices.positionScaleBias;
  for (let i = 0; i < 3; i++) out[i] = scaleBias[0]! * data[3 * index + i]! + scaleBias[i + 1]!;
  return out;
}

function interpolate({ corners, weights }: TriangleHit, array: VertexArray): number[] {
  const { data, componentCount } = array;
  const sum = [0, 0, 0];
  corners.forEach((vertex, k) => {
    for (let i = 0; i < componentCount; i++) {
      sum[i]! += weights[k]! * data[vertex * componentCount + i]!;
    }
  });
  return sum;
}

function normalAt(hit: TriangleHit, { normals }: VertexBuffer): vec3 {
  const normal = normals === null ? [0, 0, 0] : interpolate(hit, normals);
  return vec3.squaredLength(normal) === 0 ? [0, 0, 1] : vec3.normalize(normal, normal);
}

function texCoordsAt(
  hit: TriangleHit,
  vertices: VertexBuffer,
  appearance: Appearance,
  unit: number,
): [s: number, t: number] {
  const array = vertices.texCoords[unit];
  if (!array) return [0, 0];
  const scaleBias = vertices.texCoordScaleBias[unit]!;
  const point = interpolate(hit, array).map(
    (value, i) => scaleBias[0]! * value + scaleBias[i + 1]!,
  );
  const texture = appearance.textures[unit];
  if (texture) vec3.transformMat4(point, point, texture.compositeMatrix());
  return [point[0]!, point[1]!];
}
