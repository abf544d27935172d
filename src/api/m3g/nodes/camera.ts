import { glMatrix, mat4 } from 'gl-matrix';
import { clamp } from '../../../common/numbers.ts';
import { ArithmeticException } from '../../../vm/runtime/exceptions.ts';
import { type Animators, Property } from '../animation/properties.ts';
import { checkArgument, checkLength, required } from '../checks.ts';
import { copyNumbers, type NumberBuffer } from '../numbers.ts';
import type { Object3D } from '../object3d.ts';
import { Transform } from '../transform.ts';
import { Node, NODE_ANIMATORS } from './node.ts';

// The floats nearest to the ends of the open ranges that animated values must keep to.
const SMALLEST_POSITIVE = 2 ** -126;
const WIDEST_ANGLE = 180 - 2 ** -16;

const ANIMATORS: Animators<Camera> = {
  ...NODE_ANIMATORS,
  [Property.FIELD_OF_VIEW]: (camera, value) => camera.animateLens('fovy', value[0]!),
  [Property.NEAR_DISTANCE]: (camera, value) => camera.animateLens('near', value[0]!),
  [Property.FAR_DISTANCE]: (camera, value) => camera.animateLens('far', value[0]!),
};

/** The viewer, looking along its negative Z axis, and the projection. */
export class Camera extends Node {
  static readonly GENERIC = 48;
  static readonly PARALLEL = 49;
  static readonly PERSPECTIVE = 50;

  /** @internal Column-major. */
  readonly projection = mat4.identity(new Float32Array(16)) as Float32Array;
  /** @internal False while the near and far planes coincide, when nothing is drawn. */
  hasVolume = true;
  private projectionType: number = Camera.GENERIC;
  private lens = { fovy: 0, aspectRatio: 0, near: 0, far: 0 };

  /** @internal */
  protected override createBlank(): Object3D {
    return new Camera();
  }

  /** @internal */
  protected override animators(): Animators {
    return ANIMATORS;
  }

  /** @internal A generic projection has no parameters, and stays as it is. */
  animateLens(parameter: 'fovy' | 'near' | 'far', value: number): void {
    if (this.projectionType === Camera.GENERIC) return;
    const isPerspective = this.projectionType === Camera.PERSPECTIVE;
    const lowest = isPerspective || parameter === 'fovy' ? SMALLEST_POSITIVE : -Infinity;
    const highest = isPerspective && parameter === 'fovy' ? WIDEST_ANGLE : Infinity;
    this.lens[parameter] = clamp(value, lowest, highest);
    this.project(this.projectionType);
  }

  /** @internal The projection, for those who cannot do without one. */
  checkedProjection(): Float32Array {
    if (!this.hasVolume) throw new ArithmeticException('The near and far planes coincide');
    return this.projection;
  }

  setParallel(height: number, aspectRatio: number, near: number, far: number): void {
    checkArgument(!(height <= 0 || aspectRatio <= 0), 'Height and aspect ratio must be positive');
    this.lens = { fovy: height, aspectRatio, near, far };
    this.project(Camera.PARALLEL);
  }

  /** `fovy` is the vertical field of view, in degrees. */
  setPerspective(fovy: number, aspectRatio: number, near: number, far: number): void {
    const least = Math.min(fovy, aspectRatio, near, far);
    checkArgument(!(least <= 0), 'The parameters of a perspective must be positive');
    checkArgument(!(fovy >= 180), 'The field of view must be below 180 degrees');
    this.lens = { fovy, aspectRatio, near, far };
    this.project(Camera.PERSPECTIVE);
  }

  setGeneric(transform: Transform): void {
    this.projection.set(required(transform, 'transform').matrix);
    this.projectionType = Camera.GENERIC;
    this.hasVolume = true;
  }

  /** Returns the type of projection, and fills in its matrix or its four parameters. */
  getProjection(out: Transform | NumberBuffer | null): number {
    if (out instanceof Transform) {
      out.matrix.set(this.checkedProjection());
    } else if (out !== null) {
      checkLength(out, 4, 'params');
      const { fovy, aspectRatio, near, far } = this.lens;
      if (this.projectionType !== Camera.GENERIC) copyNumbers([fovy, aspectRatio, near, far], out);
    }
    return this.projectionType;
  }

  private project(type: number): void {
    const { fovy, aspectRatio, near, far } = this.lens;
    this.projectionType = type;
    this.hasVolume = near !== far;
    if (!this.hasVolume) return;

    if (type === Camera.PERSPECTIVE) {
      mat4.perspective(this.projection, glMatrix.toRadian(fovy), aspectRatio, near, far);
    } else {
      const top = fovy / 2;
      mat4.ortho(this.projection, -top * aspectRatio, top * aspectRatio, -top, top, near, far);
    }
  }
}
