// The data of the abstract classes. It comes first in the file, before an object can be made, so
// each function returns the step that gives the data to the object.
import { IOException } from '../../../vm/runtime/exceptions.ts';
import { signedBytes } from '../../io/bytes.ts';
import { JavaInteger } from '../../lang/boxes.ts';
import { Hashtable } from '../../util/hashtable.ts';
import { AnimationTrack } from '../animation/animation-track.ts';
import { Node } from '../nodes/node.ts';
import type { Object3D } from '../object3d.ts';
import { Transform } from '../transform.ts';
import type { Transformable } from '../transformable.ts';
import { checkLimit, MAX_TRACKS_PER_OBJECT } from './budget.ts';
import type { ObjectReader } from './object-reader.ts';

export type Finish<Base> = <T extends Base>(object: T) => T;

export function readObject3D(input: ObjectReader): Finish<Object3D> {
  const userID = input.int32();
  const tracks = input.list(4, () => input.reference(AnimationTrack));
  checkLimit(tracks.length, MAX_TRACKS_PER_OBJECT, 'tracks on one object');
  const parameters = readUserParameters(input);

  return (object) => {
    object.setUserID(userID);
    object.setUserObject(parameters);
    for (const track of tracks) object.addAnimationTrack(track);
    return object;
  };
}

function readUserParameters(input: ObjectReader): Hashtable | null {
  const count = input.uint32();
  if (count === 0) return null;
  input.expect(8 * count);
  input.budget.spend('objects', count);

  const table = new Hashtable();
  for (let i = 0; i < count; i++) {
    const id = input.int32();
    if (table.put(new JavaInteger(id), signedBytes(input.bytes()).slice()) !== null) {
      throw new IOException(`It has user parameter ${id} twice`);
    }
  }
  return table;
}

export function readMatrix(input: ObjectReader): Transform {
  const transform = new Transform();
  transform.set(input.floats(16));
  return transform;
}

export function readTransformable(input: ObjectReader): Finish<Transformable> {
  const finish = readObject3D(input);
  const components = input.boolean() && {
    translation: input.vector(),
    scale: input.vector(),
    angle: input.float(),
    axis: input.vector(),
  };
  const matrix = input.boolean() ? readMatrix(input) : null;

  return (object) => {
    if (components) {
      object.setTranslation(...components.translation);
      object.setScale(...components.scale);
      object.setOrientation(components.angle, ...components.axis);
    }
    object.setTransform(matrix);
    return finish(object);
  };
}

export function readNode(input: ObjectReader): Finish<Node> {
  const finish = readTransformable(input);
  const isRendered = input.boolean();
  const isPickable = input.boolean();
  const alphaFactor = input.fraction();
  const scope = input.int32();
  const alignment = input.boolean() && {
    zTarget: input.byte(),
    yTarget: input.byte(),
    zRef: input.optional(Node),
    yRef: input.optional(Node),
  };

  return (node) => {
    node.setRenderingEnable(isRendered);
    node.setPickingEnable(isPickable);
    node.setAlphaFactor(alphaFactor);
    node.setScope(scope);
    if (alignment) {
      node.setAlignment(alignment.zRef, alignment.zTarget, alignment.yRef, alignment.yTarget);
    }
    return finish(node);
  };
}
