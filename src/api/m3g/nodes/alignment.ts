// Turns nodes towards their targets, as the guidelines of JSR 184's Node describe.
import { quat, vec3 } from 'gl-matrix';
import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { normalizeRotation } from '../rotation.ts';
import type { Node } from './node.ts';

export const AlignmentTarget = {
  NONE: 144,
  ORIGIN: 145,
  X_AXIS: 146,
  Y_AXIS: 147,
  Z_AXIS: 148,
} as const;

export interface Alignment {
  reference: Node | null;
  target: number;
}

const Y_AXIS = Float64Array.of(0, 1, 0);
const Z_AXIS = Float64Array.of(0, 0, 1);
/** How near to -1 the cosine between an axis and its target is when they count as opposite. */
const OPPOSITE_TOLERANCE = 1e-12;

const toParent = new Float64Array(16);
const direction = new Float64Array(3);
const zTurn = new Float64Array(4);
const yTurn = new Float64Array(4);

export function alignBranch(root: Node, commonReference: Node): void {
  for (const node of root.branch()) alignNode(node, commonReference);
}

function alignNode(node: Node, commonReference: Node): void {
  const alignsZ = node.zAlignment.target !== AlignmentTarget.NONE;
  const alignsY = node.yAlignment.target !== AlignmentTarget.NONE;
  if (!alignsZ && !alignsY) return;

  quat.identity(zTurn);
  quat.identity(yTurn);
  if (alignsZ) {
    findDirection(node, node.zAlignment, commonReference);
    turnTowardsDirection(zTurn, Z_AXIS, Y_AXIS);
  }
  if (alignsY) {
    findDirection(node, node.yAlignment, commonReference);
    if (alignsZ) {
      // The Z axis is settled, so all that is left is to turn about it.
      vec3.transformQuat(direction, direction, quat.conjugate(yTurn, zTurn));
      direction[2] = 0;
    }
    turnTowardsDirection(yTurn, Y_AXIS, Z_AXIS);
  }
  node.setQuaternion(quat.multiply(zTurn, zTurn, yTurn));
}

/** Sets `direction` to the target as seen from the node's origin, along its parent's axes. */
function findDirection(node: Node, alignment: Alignment, commonReference: Node): void {
  const reference = alignment.reference ?? commonReference;
  if (reference.isWithin(node)) {
    throw new IllegalStateException('A node is aligned with itself or its descendant');
  }
  if (node.parent === null || !reference.matrixTo(node.parent, toParent)) {
    throw new IllegalStateException('A node is aligned with one in another scene graph');
  }

  const isPoint = alignment.target === AlignmentTarget.ORIGIN;
  const column = isPoint ? 3 : alignment.target - AlignmentTarget.X_AXIS;
  for (let i = 0; i < 3; i++) direction[i] = toParent[4 * column + i]!;
  if (isPoint) vec3.subtract(direction, direction, node.translation);
}

/** The shortest turn of `axis` onto `direction`; a half turn about `pivot` if they are opposite. */
function turnTowardsDirection(out: quat, axis: vec3, pivot: vec3): void {
  vec3.normalize(direction, direction);
  const cosine = vec3.dot(axis, direction);
  if (cosine + 1 < OPPOSITE_TOLERANCE) {
    quat.setAxisAngle(out, pivot, Math.PI);
  } else {
    vec3.cross(out, axis, direction);
    out[3] = 1 + cosine;
    normalizeRotation(out, out);
  }
}
