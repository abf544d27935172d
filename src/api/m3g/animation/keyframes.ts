import { modulo } from '../../../common/numbers.ts';

export const Interpolation = {
  LINEAR: 176,
  SLERP: 177,
  SPLINE: 178,
  SQUAD: 179,
  STEP: 180,
} as const;

/**
 * A sequence as interpolation sees it. A "key" counts from the first valid keyframe, and in a loop
 * goes on into the repeats before and after.
 */
export interface Keyframes {
  readonly interpolation: number;
  readonly componentCount: number;
  readonly times: Int32Array;
  readonly values: Float32Array;
  readonly validFirst: number;
  readonly validLast: number;
  readonly duration: number;
  readonly looping: boolean;
}

export function keyCount({ validFirst, validLast, times }: Keyframes): number {
  return modulo(validLast - validFirst, times.length) + 1;
}

function indexOfKey(keyframes: Keyframes, key: number): number {
  return (keyframes.validFirst + modulo(key, keyCount(keyframes))) % keyframes.times.length;
}

export function timeOfKey(keyframes: Keyframes, key: number): number {
  const repeat = Math.floor(key / keyCount(keyframes));
  return keyframes.times[indexOfKey(keyframes, key)]! + repeat * keyframes.duration;
}

/** Where the components of a key begin in `values`. */
export function offsetOfKey(keyframes: Keyframes, key: number): number {
  return indexOfKey(keyframes, key) * keyframes.componentCount;
}

/** The last key that is not after `time`, or -1. */
export function keyAt(keyframes: Keyframes, time: number): number {
  const { times, validFirst } = keyframes;
  let low = -1;
  let high = keyCount(keyframes) - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (times[(validFirst + middle) % times.length]! <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * The factor of the tangent at `key` for a segment of the given length, which makes up for uneven
 * timing. A sequence that does not loop starts and ends at rest.
 */
export function tangentScale(keyframes: Keyframes, key: number, segmentLength: number): number {
  if (!keyframes.looping && (key === 0 || key === keyCount(keyframes) - 1)) return 0;
  return (2 * segmentLength) / (timeOfKey(keyframes, key + 1) - timeOfKey(keyframes, key - 1));
}
