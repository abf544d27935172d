import { checkArgument, checkIndex, required } from '../checks.ts';
import type { Object3D } from '../object3d.ts';
import { pickAlongRay, pickThroughCamera } from '../picking/pick.ts';
import type { RayIntersection } from '../picking/ray-intersection.ts';
import type { Camera } from './camera.ts';
import { Node } from './node.ts';

type CameraPick = [x: number, y: number, camera: Camera, result: RayIntersection | null];
type RayPick = [
  ox: number,
  oy: number,
  oz: number,
  dx: number,
  dy: number,
  dz: number,
  result: RayIntersection | null,
];

/** A node that holds other nodes. */
export class Group extends Node {
  /** @internal */
  protected override createBlank(): Object3D {
    return new Group();
  }

  addChild(child: Node): void {
    if (required(child, 'child').parent === this) return;
    child.checkAdoption(this);
    child.parent = this;
    this.children.push(child);
  }

  removeChild(child: Node | null): void {
    if (child?.parent !== this) return;
    for (let ancestor = this.parent; ancestor !== null; ancestor = ancestor.parent) {
      checkArgument(!ancestor.dependsOn(child), 'The node holds a bone of a skinned mesh');
    }
    this.children.splice(this.children.indexOf(child), 1);
    child.parent = null;
  }

  getChildCount(): number {
    return this.children.length;
  }

  getChild(index: number): Node {
    checkIndex(index, this.children.length, 'Child');
    return this.children[index]!;
  }

  /** Finds the first mesh or scaled sprite behind a point of the viewport, (0, 0) to (1, 1). */
  pick(scope: number, ...throughCamera: CameraPick): boolean;
  /** Finds the first mesh along a ray in the coordinates of this group. */
  pick(scope: number, ...alongRay: RayPick): boolean;
  pick(scope: number, ...query: CameraPick | RayPick): boolean {
    if (query.length === 4) return pickThroughCamera(this, scope, ...query);
    const [ox, oy, oz, dx, dy, dz, result] = query;
    checkArgument(dx !== 0 || dy !== 0 || dz !== 0, 'The ray has no direction');
    return pickAlongRay(this, scope, { origin: [ox, oy, oz], direction: [dx, dy, dz] }, result);
  }
}
