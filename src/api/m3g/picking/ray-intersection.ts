import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { checkIndex, checkLength } from '../checks.ts';
import { TEXTURE_UNITS } from '../limits.ts';
import type { Node } from '../nodes/node.ts';
import { copyNumbers, type NumberBuffer } from '../numbers.ts';
import type { Hit, Ray } from './ray.ts';

/** What `Group.pick` found. */
export class RayIntersection extends JavaObject {
  /** @internal */ ray: Ray = { origin: [0, 0, 0], direction: [0, 0, 1] };
  /** @internal */ hit: Hit = {
    node: null,
    distance: 0,
    submesh: 0,
    normal: [0, 0, 1],
    texCoords: [],
  };

  getIntersected(): Node | null {
    return this.hit.node;
  }

  /** Fills in the origin and then the direction, in the coordinates of the group. */
  getRay(ray: NumberBuffer): void {
    checkLength(ray, 6, 'ray');
    copyNumbers([...this.ray.origin, ...this.ray.direction], ray);
  }

  /** In lengths of the ray's direction. */
  getDistance(): number {
    return this.hit.distance;
  }

  getSubmeshIndex(): number {
    return this.hit.submesh;
  }

  getTextureS(index: number): number {
    checkIndex(index, TEXTURE_UNITS, 'Texture unit');
    return this.hit.texCoords[index]?.[0] ?? 0;
  }

  getTextureT(index: number): number {
    checkIndex(index, TEXTURE_UNITS, 'Texture unit');
    return this.hit.texCoords[index]?.[1] ?? 0;
  }

  getNormalX(): number {
    return this.hit.normal[0]!;
  }

  getNormalY(): number {
    return this.hit.normal[1]!;
  }

  getNormalZ(): number {
    return this.hit.normal[2]!;
  }
}
