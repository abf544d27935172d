import { IOException } from '../../../vm/runtime/exceptions.ts';
import { AnimationController } from '../animation/animation-controller.ts';
import { AnimationTrack } from '../animation/animation-track.ts';
import { KeyframeSequence } from '../animation/keyframe-sequence.ts';
import type { ObjectReader } from './object-reader.ts';
import { readObject3D } from './read-common.ts';

/** The bytes of a component in each encoding of keyframes. */
const COMPONENT_SIZES = [4, 1, 2];

export function readAnimationController(input: ObjectReader): AnimationController {
  const controller = readObject3D(input)(new AnimationController());
  controller.setSpeed(input.float(), 0);
  controller.setWeight(input.float());
  controller.setActiveInterval(input.int32(), input.int32());
  controller.setPosition(input.float(), input.int32());
  return controller;
}

export function readAnimationTrack(input: ObjectReader): AnimationTrack {
  const finish = readObject3D(input);
  const sequence = input.reference(KeyframeSequence);
  const controller = input.optional(AnimationController);
  const track = new AnimationTrack(sequence, input.uint32());
  track.setController(controller);
  return finish(track);
}

export function readKeyframeSequence(input: ObjectReader): KeyframeSequence {
  const finish = readObject3D(input);
  const interpolation = input.byte();
  const repeatMode = input.byte();
  const encoding = input.byte();
  const duration = input.int32();
  const validFirst = input.uint32();
  const validLast = input.uint32();
  const componentCount = input.uint32();
  const keyframeCount = input.uint32();

  const size = COMPONENT_SIZES[encoding];
  if (size === undefined) throw new IOException(`${encoding} is no encoding of keyframes`);
  input.expect(keyframeCount * (4 + size * componentCount));
  input.budget.spend('bytes of memory', 4 * keyframeCount * (1 + componentCount));

  const sequence = new KeyframeSequence(keyframeCount, componentCount, interpolation);
  sequence.setRepeatMode(repeatMode);
  sequence.setValidRange(validFirst, validLast);
  // A sequence may be saved before it has a duration; playing it is what fails.
  if (duration !== 0) sequence.setDuration(duration);

  const readValue = valueReader(input, size, componentCount);
  for (let i = 0; i < keyframeCount; i++) sequence.setKeyframe(i, input.int32(), readValue());
  return finish(sequence);
}

function valueReader(input: ObjectReader, size: number, componentCount: number): () => number[] {
  if (size === 4) return () => input.floats(componentCount);
  const biases = input.floats(componentCount);
  const scales = input.floats(componentCount);
  const fullScale = 256 ** size - 1;
  return () => biases.map((bias, i) => bias + (scales[i]! * input.unsigned(size)) / fullScale);
}
