import { describe, expect, it } from 'vitest';
import { IllegalArgumentException, IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { TriangleStripArray } from '../geometry/triangle-strip-array.ts';
import { VertexBuffer } from '../geometry/vertex-buffer.ts';
import {
  expectClose,
  groupOf,
  transformPoint,
  vertexArrayOf,
  verticesAt,
} from '../../../testing/m3g/fixtures.ts';
import { Transform } from '../transform.ts';
import { Group } from './group.ts';
import type { Mesh } from './mesh.ts';
import { MorphingMesh } from './morphing-mesh.ts';
import { SkinnedMesh } from './skinned-mesh.ts';

const TRIANGLE = new TriangleStripArray(0, [3]);

const positionsOf = (mesh: Mesh) => mesh.deformedVertices().positions!;

describe('MorphingMesh', () => {
  function morphingMesh() {
    const targets = [verticesAt([20, 0, 0]), verticesAt([10, 8, 0])];
    return new MorphingMesh(verticesAt([10, 0, 0]), targets, TRIANGLE, null);
  }

  it('adds the weighted difference of each target to the base', () => {
    const mesh = morphingMesh();
    expectClose(positionsOf(mesh).data, [10, 0, 0]);
    mesh.setWeights([0.25, -0.5]);
    expectClose(positionsOf(mesh).data, [12.5, -4, 0]);
  });

  it('morphs colours as unsigned, and takes what the targets lack from the base', () => {
    const [base, target] = [verticesAt([1, 2, 3]), new VertexBuffer()];
    base.setPositions(base.positions, 2, [4, 5, 6]);
    base.setColors(vertexArrayOf([100, 0, 255], 3, 1));
    target.setColors(vertexArrayOf([200, 0, 55], 3, 1));
    base.setDefaultColor(0xfe000010);
    target.setDefaultColor(0x00200030);
    const mesh = new MorphingMesh(base, [target], TRIANGLE, null);
    mesh.setWeights([0.5]);

    const result = mesh.deformedVertices();
    expect([...Uint8Array.from(result.colors!.data)]).toEqual([150, 0, 155]);
    expect(result.getDefaultColor()).toBe(0x7f100020);
    expect(result.positions).toBe(base.positions);
    expect([...result.positionScaleBias]).toEqual([2, 4, 5, 6]);
  });

  it('reuses its array, and changes it only when a weight or a source does', () => {
    const mesh = morphingMesh();
    mesh.setWeights([1, 0]);
    const array = positionsOf(mesh);
    const { version } = array;
    mesh.setWeights([1, 0]);
    expect(positionsOf(mesh).version).toBe(version);

    mesh.getMorphTarget(0).positions!.set(0, 1, [30, 0, 0]);
    expectClose(positionsOf(mesh).data, [30, 0, 0]);
    mesh.getMorphTarget(0).setPositions(vertexArrayOf([40, 0, 0]), 1, null);
    expectClose(positionsOf(mesh).data, [40, 0, 0]);
    expect(positionsOf(mesh)).toBe(array);
    expect(array.version).toBeGreaterThan(version);
  });

  it('morphs apart from its duplicate', () => {
    const mesh = morphingMesh();
    positionsOf(mesh);
    const copy = mesh.duplicate() as MorphingMesh;
    copy.setWeights([1, 0]);
    expectClose(positionsOf(copy).data, [20, 0, 0]);
    expectClose(positionsOf(mesh).data, [10, 0, 0]);
  });

  it('complains of targets that do not match only when it is used', () => {
    const mesh = morphingMesh();
    mesh.getMorphTarget(1).setNormals(vertexArrayOf([0, 0, 1]));
    expect(() => mesh.deformedVertices()).toThrow(IllegalStateException);
  });
});

describe('SkinnedMesh', () => {
  /** Three vertices along X, at 1, 3 and 5, and a hand at 1 on an arm at the origin. */
  function limb() {
    const vertices = new VertexBuffer();
    vertices.setPositions(vertexArrayOf([0, 0, 0, 1, 0, 0, 2, 0, 0]), 2, [1, 0, 0]);
    vertices.setNormals(vertexArrayOf([1, 1, 0, 1, 1, 0, 1, 1, 0]));
    const hand = new Group();
    hand.setTranslation(1, 0, 0);
    const arm = groupOf(hand);
    return { arm, hand, mesh: new SkinnedMesh(vertices, TRIANGLE, null, groupOf(arm)) };
  }

  it('blends the moves of the bones since rest, and leaves unattached vertices', () => {
    const { mesh, arm, hand } = limb();
    mesh.addTransform(hand, 3, 1, 2);
    mesh.addTransform(arm, 1, 1, 1);
    hand.setOrientation(90, 0, 0, 1);
    expectClose(positionsOf(mesh).data, [1, 0, 0, 1.5, 1.5, 0, 1, 4, 0]);
    expectClose(mesh.deformedVertices().positionScaleBias, [1, 0, 0, 0]);

    const atRest = new Transform();
    mesh.getBoneTransform(hand, atRest);
    expectClose(transformPoint(atRest, 0, 0, 0), [-1, 0, 0]);
  });

  it('takes normals through the inverse transpose', () => {
    const { mesh, hand } = limb();
    mesh.addTransform(hand, 1, 0, 1);
    hand.setScale(2, 1, 1);
    expectClose(mesh.deformedVertices().normals!.data.slice(0, 6), [0.5, 1, 0, 1, 1, 0]);
  });

  it('adds up the weights of a bone that is given twice, however large', () => {
    const { mesh, arm, hand } = limb();
    for (const bone of [hand, hand, hand, arm]) mesh.addTransform(bone, 0x7fffffff, 2, 1);
    mesh.addTransform(hand, 1, 0, 1);
    const indices = [9, 9];
    const weights = [9, 9];
    expect(mesh.getBoneVertices(hand, indices, weights)).toBe(2);
    expect({ indices, weights }).toEqual({ indices: [0, 2], weights: [1, 0.75] });
  });

  it('is skinned again only when a bone has moved against the mesh', () => {
    const { mesh, arm, hand } = limb();
    mesh.addTransform(hand, 1, 0, 3);
    const { version } = positionsOf(mesh);
    mesh.translate(5, 0, 0);
    expect(positionsOf(mesh).version).toBe(version);
    arm.translate(0, 1, 0);
    expectClose(positionsOf(mesh).data, [1, 1, 0, 3, 1, 0, 5, 1, 0]);
  });

  it('gives its duplicate a skeleton of its own', () => {
    const { mesh, hand } = limb();
    mesh.addTransform(hand, 1, 0, 1);
    const copy = mesh.duplicate() as SkinnedMesh;
    copy.getSkeleton().translate(0, 0, 7);
    expect(copy.getSkeleton().getParent()).toBe(copy);
    expectClose(positionsOf(copy).data.slice(0, 3), [1, 0, 7]);
    expectClose(positionsOf(mesh).data.slice(0, 3), [1, 0, 0]);
  });

  it('keeps its bones in the skeleton, but lets other nodes go', () => {
    const { mesh, arm, hand } = limb();
    const sword = new Group();
    hand.addChild(sword);
    mesh.addTransform(hand, 1, 0, 1);
    expect(() => mesh.getSkeleton().removeChild(arm)).toThrow(IllegalArgumentException);
    hand.removeChild(sword);
    expect(() => mesh.addTransform(sword, 1, 0, 1)).toThrow(IllegalArgumentException);
  });

  it('complains of missing vertices only when it is used', () => {
    const { mesh, hand } = limb();
    mesh.addTransform(hand, 1, 2, 2);
    expect(() => mesh.deformedVertices()).toThrow(IllegalStateException);
  });
});
