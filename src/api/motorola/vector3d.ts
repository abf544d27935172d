import { clamp } from '../../common/numbers.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { requireNonNull } from '../lang/checks.ts';

/** 1.0 in the fixed-point numbers of Micro3D. */
const UNIT_LENGTH = 4096;

function clamped(value: number): number {
  return clamp(value, Vector3D.MIN_VALUE, Vector3D.MAX_VALUE) | 0;
}

/** Motorola iDEN's vector of three 16-bit integers. Values beyond them are clamped. */
export class Vector3D extends JavaObject {
  static readonly MIN_VALUE = -32768;
  static readonly MAX_VALUE = 32767;

  private x = 0;
  private y = 0;
  private z = 0;

  constructor(x = 0, y = 0, z = 0) {
    super();
    this.set(x, y, z);
  }

  /** A new vector of length 4096 in the direction of `vector`. */
  static normalize(vector: Vector3D): Vector3D {
    const { x, y, z } = requireNonNull(vector);
    if (x === 0 && y === 0 && z === 0) throw new IllegalArgumentException('The vector is zero');
    const unit = new Vector3D(x, y, z);
    unit.normalize();
    return unit;
  }

  /** A new vector, a × b. */
  static outerProduct(a: Vector3D, b: Vector3D): Vector3D {
    const { x, y, z } = requireNonNull(a);
    const product = new Vector3D(x, y, z);
    product.outerProduct(b);
    return product;
  }

  set(x: number, y: number, z: number): void {
    this.x = clamped(x);
    this.y = clamped(y);
    this.z = clamped(z);
  }

  setX(x: number): void {
    this.x = clamped(x);
  }

  setY(y: number): void {
    this.y = clamped(y);
  }

  setZ(z: number): void {
    this.z = clamped(z);
  }

  getX(): number {
    return this.x;
  }

  getY(): number {
    return this.y;
  }

  getZ(): number {
    return this.z;
  }

  /** Scales to length 4096, rounding to the nearest. A zero vector stays as it is. */
  normalize(): void {
    const length = Math.hypot(this.x, this.y, this.z);
    if (length === 0) return;
    const scaled = (value: number): number => Math.round((value * UNIT_LENGTH) / length);
    this.set(scaled(this.x), scaled(this.y), scaled(this.z));
  }

  /** Becomes this × `other`, with no rescaling. */
  outerProduct(other: Vector3D): void {
    const { x, y, z } = requireNonNull(other);
    this.set(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  /** The dot product, which overflows as an `int` does. */
  innerProduct(other: Vector3D): number {
    const { x, y, z } = requireNonNull(other);
    return (this.x * x + this.y * y + this.z * z) | 0;
  }
}
