import { type mat4, vec3, vec4 } from 'gl-matrix';
import type { Node } from '../nodes/node.ts';

/** Distances along a ray count in lengths of its direction, so a transformation keeps them. */
export interface Ray {
  readonly origin: vec3;
  readonly direction: vec3;
}

/** Where a ray meets a node. */
export interface Hit {
  readonly node: Node | null;
  readonly distance: number;
  readonly submesh: number;
  readonly normal: vec3;
  /** S and T for each texture unit that has them. */
  readonly texCoords: readonly (readonly [s: number, t: number])[];
}

export function transformRay({ origin, direction }: Ray, matrix: mat4): Ray {
  const vector = [direction[0]!, direction[1]!, direction[2]!, 0];
  return {
    origin: vec3.transformMat4([0, 0, 0], origin, matrix),
    direction: vec3.copy([0, 0, 0], vec4.transformMat4(vector, vector, matrix)),
  };
}
