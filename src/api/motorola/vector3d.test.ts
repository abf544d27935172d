import { describe, expect, it } from 'vitest';
import { IllegalArgumentException, NullPointerException } from '../../vm/runtime/exceptions.ts';
import { Vector3D } from './vector3d.ts';

const componentsOf = (vector: Vector3D) => [vector.getX(), vector.getY(), vector.getZ()];

describe('Vector3D', () => {
  it('clamps to sixteen bits', () => {
    const vector = new Vector3D(40000, -40000, 5);
    expect(componentsOf(vector)).toEqual([32767, -32768, 5]);
    vector.setZ(65536);
    expect(vector.getZ()).toBe(32767);
  });

  it('normalises to length 4096, statically into a new vector', () => {
    const vector = new Vector3D(3, 0, -4);
    expect(componentsOf(Vector3D.normalize(vector))).toEqual([2458, 0, -3277]);
    expect(componentsOf(vector)).toEqual([3, 0, -4]);
  });

  it('leaves a zero vector alone in place, but refuses it statically', () => {
    const zero = new Vector3D();
    zero.normalize();
    expect(componentsOf(zero)).toEqual([0, 0, 0]);
    expect(() => Vector3D.normalize(zero)).toThrow(IllegalArgumentException);
  });

  it('has cross and dot products', () => {
    const [a, b] = [new Vector3D(1, 2, 3), new Vector3D(4, 5, 6)];
    expect(componentsOf(Vector3D.outerProduct(a, b))).toEqual([-3, 6, -3]);
    expect(a.innerProduct(b)).toBe(32);
    a.outerProduct(a);
    expect(componentsOf(a)).toEqual([0, 0, 0]);
    expect(() => a.innerProduct(null!)).toThrow(NullPointerException);
  });
});
