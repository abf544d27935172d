import { describe, expect, it } from 'vitest';
import {
  ArithmeticException,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
} from '../../../vm/runtime/exceptions.ts';
import { Material } from '../appearance/material.ts';
import {
  expectClose,
  filled,
  groupOf,
  placePoint,
  squareAt,
  transformPoint,
} from '../../../testing/m3g/fixtures.ts';
import { Transform } from '../transform.ts';
import { Camera } from './camera.ts';
import { Group } from './group.ts';
import { Light } from './light.ts';
import { Mesh } from './mesh.ts';
import { Node } from './node.ts';
import { World } from './world.ts';

const { NONE, ORIGIN, X_AXIS, Y_AXIS, Z_AXIS } = Node;

function nodeAt(x: number, y: number, z: number) {
  const node = new Group();
  node.setTranslation(x, y, z);
  return node;
}

describe('Group', () => {
  it('ignores a child that it already has, and the removal of one that it has not', () => {
    const child = new Light();
    const group = groupOf(child);
    group.addChild(child);
    group.removeChild(new Light());
    group.removeChild(null);
    expect(group.getChildCount()).toBe(1);
    group.removeChild(child);
    expect([group.getChildCount(), child.getParent()]).toEqual([0, null]);
  });

  it("refuses itself, an ancestor, a World and another group's child", () => {
    const inner = new Group();
    const outer = groupOf(inner);
    for (const child of [inner, outer, new World(), groupOf(new Light()).getChild(0)]) {
      expect(() => inner.addChild(child)).toThrow(IllegalArgumentException);
    }
    expect(() => inner.addChild(null!)).toThrow(NullPointerException);
  });
});

describe('references', () => {
  it('are found through any chain, but not through a parent or an alignment', () => {
    const mesh = squareAt(0);
    const material = new Material();
    material.setUserID(7);
    mesh.getAppearance(0)!.setMaterial(material);
    const follower = new Group();
    follower.setAlignment(mesh, ORIGIN, null, NONE);

    expect(groupOf(mesh, follower).find(7)).toBe(material);
    expect(follower.find(7)).toBeNull();
  });

  it('are listed as often as they are held, and never as null', () => {
    const [world, camera] = [new World(), new Camera()];
    world.addChild(camera);
    world.setActiveCamera(camera);
    const references = [null, null];
    expect(world.getReferences(references)).toBe(2);
    expect(references.every((reference) => reference === camera)).toBe(true);
    expect(() => world.getReferences([null])).toThrow(IllegalArgumentException);
  });
});

describe('duplicate', () => {
  it('copies the nodes of a branch, and shares their components', () => {
    const mesh = squareAt(3);
    const group = groupOf(mesh);
    groupOf(group);
    const copy = group.duplicate() as Group;
    const meshCopy = copy.getChild(0) as Mesh;
    mesh.translate(1, 1, 1);

    expect(copy.getParent()).toBeNull();
    expect(meshCopy.getParent()).toBe(copy);
    expect(meshCopy.getAppearance(0)).toBe(mesh.getAppearance(0));
    expectClose(placePoint(meshCopy, 0, 0, 0), [0, 0, 3]);
    meshCopy.setAppearance(0, null);
    expect(mesh.getAppearance(0)).not.toBeNull();
  });

  it('redirects references within the branch, and leaves the others', () => {
    const [world, camera, light, outsider] = [new World(), new Camera(), new Light(), new Group()];
    world.addChild(camera);
    world.addChild(light);
    world.setActiveCamera(camera);
    camera.setAlignment(light, ORIGIN, outsider, Y_AXIS);

    const copy = world.duplicate() as World;
    expect(copy.getActiveCamera()).toBe(copy.getChild(0));
    expect(copy.getChild(0).getAlignmentReference(Z_AXIS)).toBe(copy.getChild(1));
    expect(copy.getChild(0).getAlignmentReference(Y_AXIS)).toBe(outsider);
    expect(camera.getAlignmentReference(Z_AXIS)).toBe(light);
  });

  it('makes an object of the API class, with the same ID and the very same user object', () => {
    class Lamp extends Light {
      watts = 60;
    }
    const lamp = new Lamp();
    const notes: unknown[] = [];
    notes.push(notes);
    lamp.setUserID(5);
    lamp.setUserObject(notes);

    const copy = lamp.duplicate();
    expect(copy.constructor).toBe(Light);
    expect(copy).not.toHaveProperty('watts');
    expect(copy.getUserID()).toBe(5);
    expect(copy.getUserObject()).toBe(notes);
  });
});

describe('getTransformTo', () => {
  it('goes up to the common ancestor and down again', () => {
    const [from, to] = [nodeAt(1, 0, 0), nodeAt(0, 4, 0)];
    to.setScale(2, 2, 2);
    groupOf(groupOf(from), to).setScale(0, 0, 0);
    const transform = new Transform();
    expect(from.getTransformTo(to, transform)).toBe(true);
    expectClose(transformPoint(transform, 1, 0, 0), [1, -2, 0]);
  });

  it('is false without a path, and throws if it needs an inverse that does not exist', () => {
    const child = new Group();
    child.setScale(1, 0, 1);
    const parent = groupOf(child);
    expect(parent.getTransformTo(new Group(), new Transform())).toBe(false);
    expect(child.getTransformTo(parent, new Transform())).toBe(true);
    expect(() => parent.getTransformTo(child, new Transform())).toThrow(ArithmeticException);
  });
});

describe('align', () => {
  it("points Z from the node's origin at that of the reference, by the shortest turn", () => {
    const [node, target] = [nodeAt(1, 2, 3), nodeAt(9, 2, 3)];
    node.setOrientation(33, 1, 2, 3);
    node.setAlignment(null, ORIGIN, null, NONE);
    groupOf(node, target).align(target);
    expectClose(placePoint(node, 0, 0, 1), [2, 2, 3]);
    expectClose(placePoint(node, 0, 1, 0), [1, 3, 3]);
  });

  it('turns Y only about the aligned Z', () => {
    const [node, target] = [new Group(), nodeAt(0, 3, 4)];
    node.setAlignment(target, ORIGIN, null, Z_AXIS);
    groupOf(node, target).align(null);
    expectClose(placePoint(node, 0, 0, 1), [0, 0.6, 0.8]);
    expectClose(placePoint(node, 0, 1, 0), [0, -0.8, 0.6]);
  });

  it('turns Y freely when it is alone, and takes an axis as a direction', () => {
    const [node, target] = [nodeAt(0, 0, 0), nodeAt(5, 6, 7)];
    node.setAlignment(null, NONE, target, X_AXIS);
    groupOf(node, target).align(null);
    expectClose(placePoint(node, 0, 1, 0), [1, 0, 0]);
  });

  it('makes a half turn for a target that lies straight behind', () => {
    const [node, target] = [new Group(), nodeAt(0, 0, -2)];
    node.setAlignment(target, ORIGIN, null, NONE);
    groupOf(node, target).align(null);
    expectClose(placePoint(node, 0, 0, 1), [0, 0, -1]);
  });

  it('refuses references that are the node, below it or elsewhere', () => {
    const child = new Group();
    const node = groupOf(child);
    const root = groupOf(node);
    expect(() => root.align(new Group())).toThrow(IllegalArgumentException);
    expect(() => node.setAlignment(node, ORIGIN, null, NONE)).toThrow(IllegalArgumentException);
    expect(() => node.setAlignment(root, ORIGIN, root, ORIGIN)).toThrow(IllegalArgumentException);
    for (const reference of [null, child, new Group()]) {
      node.setAlignment(reference, ORIGIN, null, NONE);
      expect(() => node.align(null)).toThrow(IllegalStateException);
    }
  });
});

describe('Camera', () => {
  function projectionOf(camera: Camera) {
    const transform = new Transform();
    camera.getProjection(transform);
    return filled(16, (out) => transform.get(out));
  }

  it('builds the specified matrices', () => {
    const camera = new Camera();
    camera.setPerspective(90, 2, 1, 3);
    expectClose(projectionOf(camera), [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -3, 0, 0, -1, 0]);
    camera.setParallel(4, 2, 1, 3);
    expectClose(projectionOf(camera), [0.25, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -1, -2, 0, 0, 0, 1]);
    expect(filled(4, (out) => camera.getProjection(out))).toEqual([4, 2, 1, 3]);
  });

  it('accepts equal planes, but then has no matrix', () => {
    const camera = new Camera();
    camera.setPerspective(60, 1, 5, 5);
    expect(camera.getProjection(null)).toBe(Camera.PERSPECTIVE);
    expect(() => projectionOf(camera)).toThrow(ArithmeticException);
  });
});

describe('bad arguments', () => {
  const { vertices, submeshes } = squareAt(0);

  it.each([
    () => new Camera().setPerspective(180, 1, 1, 2),
    () => new Camera().setPerspective(60, 1, 0, 2),
    () => new Camera().setParallel(0, 1, 1, 2),
    () => new Light().setAttenuation(0, 0, 0),
    () => new Light().setAttenuation(2, -1, 0),
    () => new Light().setSpotAngle(91),
    () => new Light().setSpotExponent(129),
    () => new Light().setMode(132),
    () => new Group().setAlphaFactor(1.5),
    () => new Group().getAlignmentTarget(X_AXIS),
    () => new Mesh(vertices, [], null),
    () => new Mesh(vertices, submeshes, []),
  ])('%s is an IllegalArgumentException', (call) => {
    expect(call).toThrow(IllegalArgumentException);
  });
});
