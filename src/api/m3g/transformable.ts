import { mat4, quat, vec3 } from 'gl-matrix';
import { type Animators, Property } from './animation/properties.ts';
import { checkLength, required } from './checks.ts';
import { copyNumbers, type NumberBuffer } from './numbers.ts';
import { Object3D } from './object3d.ts';
import { normalizeRotation, rotationAbout } from './rotation.ts';
import type { Transform } from './transform.ts';

export const TRANSFORMABLE_ANIMATORS: Animators<Transformable> = {
  [Property.TRANSLATION]: (target, xyz) => target.setTranslation(xyz[0]!, xyz[1]!, xyz[2]!),
  [Property.ORIENTATION]: (target, quaternion) => target.setQuaternion(quaternion),
  [Property.SCALE]: (target, xyz) => target.setScale(xyz[0]!, xyz[1] ?? xyz[0]!, xyz[2] ?? xyz[0]!),
};

const product = new Float64Array(4);

/** A node or texture, placed by translation × orientation × scale × a generic matrix. */
export abstract class Transformable extends Object3D {
  /** @internal */
  readonly translation = new Float32Array(3);
  private readonly orientation = Float32Array.of(0, 0, 0, 1);
  private readonly scaleFactors = Float32Array.of(1, 1, 1);
  private genericMatrix: Float32Array | null = null;
  private readonly composite = new Float32Array(16);
  private compositeIsStale = true;

  /** @internal The product of the four components, column-major. Not to be written to. */
  compositeMatrix(): Float32Array {
    const { composite, orientation, translation, scaleFactors, genericMatrix } = this;
    if (this.compositeIsStale) {
      mat4.fromRotationTranslationScale(composite, orientation, translation, scaleFactors);
      if (genericMatrix !== null) mat4.multiply(composite, composite, genericMatrix);
      this.compositeIsStale = false;
    }
    return composite;
  }

  /** @internal Sets the orientation from a quaternion of any length. */
  setQuaternion(quaternion: quat): void {
    normalizeRotation(this.orientation, quaternion);
    this.compositeIsStale = true;
  }

  setOrientation(angle: number, ax: number, ay: number, az: number): void {
    this.setQuaternion(rotationAbout(angle, ax, ay, az));
  }

  preRotate(angle: number, ax: number, ay: number, az: number): void {
    this.setQuaternion(quat.multiply(product, rotationAbout(angle, ax, ay, az), this.orientation));
  }

  postRotate(angle: number, ax: number, ay: number, az: number): void {
    this.setQuaternion(quat.multiply(product, this.orientation, rotationAbout(angle, ax, ay, az)));
  }

  /** Fills in an angle from 0 to 360 degrees and a unit axis, which is zero if there is no turn. */
  getOrientation(angleAxis: NumberBuffer): void {
    checkLength(angleAxis, 4, 'angleAxis');
    const sine = vec3.length(this.orientation);
    angleAxis[0] = sine === 0 ? 0 : (Math.atan2(sine, this.orientation[3]!) * 360) / Math.PI;
    for (let i = 0; i < 3; i++) angleAxis[i + 1] = sine === 0 ? 0 : this.orientation[i]! / sine;
  }

  setScale(sx: number, sy: number, sz: number): void {
    vec3.set(this.scaleFactors, sx, sy, sz);
    this.compositeIsStale = true;
  }

  scale(sx: number, sy: number, sz: number): void {
    const current = this.scaleFactors;
    this.setScale(current[0]! * sx, current[1]! * sy, current[2]! * sz);
  }

  getScale(xyz: NumberBuffer): void {
    checkLength(xyz, 3, 'xyz');
    copyNumbers(this.scaleFactors, xyz);
  }

  setTranslation(tx: number, ty: number, tz: number): void {
    vec3.set(this.translation, tx, ty, tz);
    this.compositeIsStale = true;
  }

  translate(tx: number, ty: number, tz: number): void {
    const current = this.translation;
    this.setTranslation(current[0]! + tx, current[1]! + ty, current[2]! + tz);
  }

  getTranslation(xyz: NumberBuffer): void {
    checkLength(xyz, 3, 'xyz');
    copyNumbers(this.translation, xyz);
  }

  /** Sets the generic matrix alone; `null` is the identity. */
  setTransform(transform: Transform | null): void {
    if (transform === null) {
      this.genericMatrix = null;
    } else {
      this.genericMatrix ??= new Float32Array(16);
      this.genericMatrix.set(transform.matrix);
    }
    this.compositeIsStale = true;
  }

  getTransform(transform: Transform): void {
    const { matrix } = required(transform, 'transform');
    if (this.genericMatrix === null) mat4.identity(matrix);
    else matrix.set(this.genericMatrix);
  }

  getCompositeTransform(transform: Transform): void {
    required(transform, 'transform').matrix.set(this.compositeMatrix());
  }
}
