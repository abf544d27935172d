import type { AnimationTrack } from './animation-track.ts';
import { sample, steadyTime } from './interpolation.ts';
import type { Animators } from './properties.ts';

/** The validity of what no animation will change: the largest `int`. */
export const FOREVER = 0x7fffffff;

/** Morph weights aside, no property has more than four components. */
const SMALL_VECTORS = [0, 1, 2, 3, 4].map((size) => new Float64Array(size));

/**
 * Sets each property to the weighted sum of its active tracks, which are neighbours in `tracks`.
 * Returns for how long the result holds, or `atMost` if that is sooner.
 */
export function applyTracks(
  target: object,
  tracks: readonly AnimationTrack[],
  animators: Animators,
  time: number,
  atMost: number,
): number {
  let validity = atMost;
  let sum: Float64Array | undefined;

  for (let i = 0; i < tracks.length; i++) {
    const track = tracks[i]!;
    const { controller, sequence, property } = track;
    if (controller?.isActiveAt(time)) {
      sequence.checkPlayable();
      const size = sequence.componentCount;
      sum ??= SMALL_VECTORS[size]?.fill(0) ?? new Float64Array(size);
      const value = sample(sequence, controller.getPosition(time));
      for (let k = 0; k < size; k++) sum[k]! += controller.weight * value[k]!;
    }
    if (validity > 0) validity = Math.min(validity, validityOf(track, time));

    if (sum !== undefined && tracks[i + 1]?.property !== property) {
      animators[property]?.(target as never, sum);
      sum = undefined;
    }
  }
  return Math.floor(validity);
}

function validityOf({ controller, sequence }: AnimationTrack, time: number): number {
  if (controller === null) return FOREVER;
  const untilSwitch = controller.timeUntilSwitch(time);
  const { speed } = controller;
  if (speed === 0 || !controller.isActiveAt(time)) return untilSwitch;
  const steady = steadyTime(sequence, controller.getPosition(time), speed > 0);
  return Math.min(untilSwitch, steady / Math.abs(speed));
}
