import { mat4, vec3 } from 'gl-matrix';
import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { required } from '../checks.ts';
import type { Camera } from '../nodes/camera.ts';
import { Mesh } from '../nodes/mesh.ts';
import type { Node } from '../nodes/node.ts';
import { Sprite3D } from '../nodes/sprite3d.ts';
import { invertMatrix } from '../transform.ts';
import { intersectMesh } from './intersect-mesh.ts';
import { intersectSprite, type Sight } from './intersect-sprite.ts';
import type { RayIntersection } from './ray-intersection.ts';
import { type Hit, type Ray, transformRay } from './ray.ts';

const matrix = new Float64Array(16);

/** Casts a ray from a point of the near plane through its counterpart on the far plane. */
export function pickThroughCamera(
  group: Node,
  scope: number,
  x: number,
  y: number,
  camera: Camera,
  result: RayIntersection | null,
): boolean {
  const toGroup = new Float64Array(16);
  if (!required(camera, 'camera').matrixTo(group, toGroup)) {
    throw new IllegalStateException('The camera is in another scene graph');
  }
  const deviceX = 2 * x - 1;
  const deviceY = 1 - 2 * y;
  invertMatrix(matrix, camera.checkedProjection());
  const origin = vec3.transformMat4([0, 0, 0], [deviceX, deviceY, -1], matrix);
  const end = vec3.transformMat4([0, 0, 0], [deviceX, deviceY, 1], matrix);
  const ray = { origin, direction: vec3.subtract(end, end, origin) };

  const sight = { camera, ray, x: deviceX, y: deviceY };
  return pickAlongRay(group, scope, transformRay(ray, toGroup), result, sight);
}

/** Sprites count only if there is a `sight`, because their size depends on the camera. */
export function pickAlongRay(
  group: Node,
  scope: number,
  ray: Ray,
  result: RayIntersection | null,
  sight?: Sight,
): boolean {
  let nearest: Hit | undefined;

  const visit = (node: Node): void => {
    if (!node.pickingEnabled) return;
    if ((node.scope & scope) !== 0) {
      const limit = nearest?.distance ?? Infinity;
      // A mesh that is scaled to nothing has no inverse, and nothing to hit.
      if (node instanceof Mesh && node.matrixTo(group, matrix) && mat4.invert(matrix, matrix)) {
        nearest = intersectMesh(node, transformRay(ray, matrix), limit) ?? nearest;
      } else if (node instanceof Sprite3D && sight !== undefined) {
        nearest = intersectSprite(node, sight, limit) ?? nearest;
      }
    }
    for (const child of node.children) visit(child);
  };
  visit(group);

  if (nearest === undefined) return false;
  if (result !== null) {
    result.ray = ray;
    result.hit = nearest;
  }
  return true;
}
