import { describe, expect, it } from 'vitest';
import {
  ArithmeticException,
  IllegalArgumentException,
  NullPointerException,
} from '../../vm/runtime/exceptions.ts';
import { Image2D } from './appearance/image2d.ts';
import { Texture2D } from './appearance/texture2d.ts';
import { Group } from './nodes/group.ts';
import {
  expectClose,
  filled,
  placePoint,
  transformPoint,
  vertexArrayOf,
} from '../../testing/m3g/fixtures.ts';
import { Transform } from './transform.ts';

const COUNTING = Array.from({ length: 16 }, (_, i) => i + 1);

function transformOf(rows: number[]) {
  const transform = new Transform();
  transform.set(rows);
  return transform;
}

const rowsOf = (transform: Transform) => filled(16, (out) => transform.get(out));

describe('Transform', () => {
  it('takes its elements row by row, and multiplies column vectors', () => {
    const vectors = [1, 0, 0, 0, 1, 1, 1, 1];
    transformOf(COUNTING).transform(vectors);
    expect(vectors).toEqual([1, 5, 9, 13, 10, 26, 42, 58]);
  });

  it('applies last what was multiplied in first', () => {
    const transform = new Transform();
    transform.postTranslate(10, 0, 0);
    transform.postRotate(90, 0, 0, 5);
    transform.postScale(2, 3, 4);
    expectClose(transformPoint(transform, 1, 1, 1), [7, 2, 4]);

    transform.invert();
    expectClose(transformPoint(transform, 7, 2, 4), [1, 1, 1]);
  });

  it('can be multiplied by itself, and transposed', () => {
    const transform = transformOf(COUNTING);
    transform.postMultiply(transform);
    expect(rowsOf(transform).slice(0, 4)).toEqual([90, 100, 110, 120]);
    transform.transpose();
    expect(rowsOf(transform).slice(0, 4)).toEqual([90, 202, 314, 426]);
  });

  it('normalises a quaternion', () => {
    const transform = new Transform();
    transform.postRotateQuat(3, 3, 3, 3);
    expectClose(transformPoint(transform, 1, 2, 3), [3, 1, 2]);
  });

  it('stays as it is when it cannot be inverted', () => {
    const transform = transformOf(COUNTING);
    expect(() => transform.invert()).toThrow(ArithmeticException);
    expect(rowsOf(transform)).toEqual(COUNTING);
  });

  it('completes vertices with z = 0 and the chosen w', () => {
    const transform = new Transform();
    transform.postTranslate(10, 20, 30);
    const vertices = vertexArrayOf([1, -2], 2);
    expect(filled(4, (out) => transform.transform(vertices, out, true))).toEqual([11, 18, 30, 1]);
    expect(filled(4, (out) => transform.transform(vertices, out, false))).toEqual([1, -2, 0, 0]);
  });

  it('allows a zero axis only with a zero angle', () => {
    const transform = new Transform();
    transform.postRotate(0, 0, 0, 0);
    expect(rowsOf(transform)).toEqual(rowsOf(new Transform()));
    expect(() => transform.postRotate(1, 0, 0, 0)).toThrow(IllegalArgumentException);
    expect(() => transform.postRotateQuat(0, 0, 0, 0)).toThrow(IllegalArgumentException);
  });

  it('refuses null and arrays of the wrong length', () => {
    expect(() => new Transform(null!)).toThrow(NullPointerException);
    expect(() => new Transform().set(null!)).toThrow(NullPointerException);
    expect(() => new Transform().get([0])).toThrow(IllegalArgumentException);
    expect(() => new Transform().transform([0, 0, 0])).toThrow(IllegalArgumentException);
  });
});

describe('Transformable', () => {
  it('is translation × orientation × scale × matrix, whatever the order of the calls', () => {
    const node = new Group();
    node.setScale(2, 1, 1);
    node.setTranslation(0, 0, 5);
    node.setTransform(transformOf([1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]));
    node.setOrientation(90, 0, 0, 1);
    expectClose(placePoint(node, 1, 0, 0), [0, 4, 5]);

    node.translate(1, 0, 0);
    node.scale(3, 1, 1);
    node.setTransform(null);
    expectClose(placePoint(node, 1, 0, 0), [1, 6, 5]);
  });

  it('multiplies from the left in preRotate, and from the right in postRotate', () => {
    const [left, right] = [new Group(), new Group()];
    for (const node of [left, right]) node.setOrientation(90, 0, 0, 1);
    left.preRotate(90, 1, 0, 0);
    right.postRotate(90, 1, 0, 0);
    expectClose(placePoint(left, 1, 0, 0), [0, 0, 1]);
    expectClose(placePoint(right, 1, 0, 0), [0, 1, 0]);
  });

  it('gives its orientation as an angle and a unit axis', () => {
    const node = new Group();
    const orientation = () => filled(4, (out) => node.getOrientation(out));
    expect(orientation()[0]).toBe(0);
    node.setOrientation(200, 0, 3, 4);
    expectClose(orientation(), [200, 0, 0.6, 0.8]);
  });

  it('takes a projective matrix for a texture, but not for a node', () => {
    const texture = new Texture2D(new Image2D(Image2D.RGB, 1, 1));
    texture.setTransform(transformOf(COUNTING));
    const stored = new Transform();
    texture.getTransform(stored);
    expect(rowsOf(stored)).toEqual(COUNTING);
    expect(() => new Group().setTransform(stored)).toThrow(IllegalArgumentException);
  });
});
