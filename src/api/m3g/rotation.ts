import { glMatrix, quat } from 'gl-matrix';
import { checkArgument } from './checks.ts';

const rotation = new Float64Array(4);

/** The unit quaternion of `degrees` about an axis. The result is overwritten by the next call. */
export function rotationAbout(degrees: number, x: number, y: number, z: number): quat {
  if (degrees === 0) return quat.identity(rotation);
  const length = Math.sqrt(x * x + y * y + z * z);
  checkArgument(length !== 0, 'The axis of rotation is zero');
  const half = glMatrix.toRadian(degrees) / 2;
  const factor = Math.sin(half) / length;
  return quat.set(rotation, x * factor, y * factor, z * factor, Math.cos(half));
}

/** Scales `source` to unit length. Zero, which is no rotation at all, becomes the identity. */
export function normalizeRotation(out: quat, source: quat): quat {
  return quat.squaredLength(source) > 0 ? quat.normalize(out, source) : quat.identity(out);
}
