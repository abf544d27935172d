import { describe, expect, it } from 'vitest';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NullPointerException,
} from '../../../vm/runtime/exceptions.ts';
import { filled, SQUARE, vertexArrayOf, verticesAt } from '../../../testing/m3g/fixtures.ts';
import { TriangleStripArray } from './triangle-strip-array.ts';
import { VertexArray } from './vertex-array.ts';
import { VertexBuffer } from './vertex-buffer.ts';

const indicesOf = (strips: TriangleStripArray) =>
  filled(strips.getIndexCount(), (out) => strips.getIndices(out));

describe('TriangleStripArray', () => {
  it('swaps the first two corners of odd triangles', () => {
    expect(indicesOf(new TriangleStripArray([2, 0, 1, 4], [4]))).toEqual([2, 0, 1, 1, 0, 4]);
  });

  it('counts implicit indices on from one strip to the next', () => {
    const triangles = [0, 1, 2, 2, 1, 3, 2, 3, 4, 4, 3, 5, 6, 7, 8];
    expect(indicesOf(new TriangleStripArray(0, [6, 3]))).toEqual(triangles);
  });

  it('refuses what the specification refuses', () => {
    expect(() => new TriangleStripArray(null!, [3])).toThrow(NullPointerException);
    expect(() => new TriangleStripArray(0, [])).toThrow(IllegalArgumentException);
    expect(() => new TriangleStripArray(0, [3, 2])).toThrow(IllegalArgumentException);
    expect(() => new TriangleStripArray([0, 1], [3])).toThrow(IllegalArgumentException);
    expect(() => new TriangleStripArray(65533, [3])).toThrow(IndexOutOfBoundsException);
    expect(() => new TriangleStripArray([0, 1, -1], [3])).toThrow(IndexOutOfBoundsException);
    expect(() => new TriangleStripArray(0, [3]).getIndices([0])).toThrow(IllegalArgumentException);
  });
});

describe('VertexArray', () => {
  it('copies a range of vertices in and out', () => {
    const array = new VertexArray(3, 2, 2);
    array.set(1, 1, Int16Array.of(-300, 300, 9, 9));
    expect(filled(6, (out) => array.get(0, 3, out))).toEqual([0, 0, -300, 300, 0, 0]);
  });

  it('refuses what the specification refuses', () => {
    const bytes = new VertexArray(2, 2, 1);
    expect(() => new VertexArray(65536, 3, 1)).toThrow(IllegalArgumentException);
    expect(() => bytes.set(0, 1, new Int16Array(2))).toThrow(IllegalStateException);
    expect(() => bytes.get(0, 2, new Int8Array(3))).toThrow(IllegalArgumentException);
    expect(() => bytes.set(0, -1, [])).toThrow(IllegalArgumentException);
    expect(() => bytes.set(1, 2, new Int8Array(4))).toThrow(IndexOutOfBoundsException);
  });
});

describe('VertexBuffer', () => {
  it('lets only its sole array change the number of vertices', () => {
    const vertices = verticesAt(SQUARE);
    vertices.setPositions(new VertexArray(9, 3, 1), 1, null);
    expect(vertices.getVertexCount()).toBe(9);
    expect(() => vertices.setNormals(vertexArrayOf(SQUARE))).toThrow(IllegalArgumentException);
  });

  it('returns the scale and as much bias as the coordinates have', () => {
    const vertices = new VertexBuffer();
    vertices.setTexCoords(1, new VertexArray(1, 2, 1), 0.5, [2, 3, 4]);
    const scaleBias = [9, 9, 9, 9];
    vertices.getTexCoords(1, scaleBias);
    expect(scaleBias).toEqual([0.5, 2, 3, 9]);
  });

  it.each([
    (to: VertexBuffer) => to.setPositions(new VertexArray(1, 2, 1), 1, null),
    (to: VertexBuffer) => to.setPositions(new VertexArray(1, 3, 1), 1, [0, 0]),
    (to: VertexBuffer) => to.setTexCoords(0, new VertexArray(1, 4, 1), 1, null),
    (to: VertexBuffer) => to.setColors(new VertexArray(1, 3, 2)),
    (to: VertexBuffer) => to.setColors(new VertexArray(1, 2, 1)),
  ])('refuses %s', (call) => {
    expect(() => call(new VertexBuffer())).toThrow(IllegalArgumentException);
  });
});
