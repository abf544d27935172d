// The value of a keyframe sequence at a moment, by the equations of JSR 184's KeyframeSequence.
import { modulo } from '../../../common/numbers.ts';
import {
  Interpolation,
  keyAt,
  keyCount,
  type Keyframes,
  offsetOfKey,
  tangentScale,
  timeOfKey,
} from './keyframes.ts';
import { slerpKeys, squadKeys } from './quaternion-curves.ts';

let result: Float64Array = new Float64Array(4);

/** The first `componentCount` elements hold the value until the next call. */
export function sample(keyframes: Keyframes, sequenceTime: number): Float64Array {
  if (result.length < keyframes.componentCount) result = new Float64Array(keyframes.componentCount);
  const time = timeWithin(keyframes, sequenceTime);
  const key = keyAt(keyframes, time);
  if (isBeyondEnds(keyframes, key)) return copyKey(keyframes, Math.max(key, 0));

  const start = timeOfKey(keyframes, key);
  const length = timeOfKey(keyframes, key + 1) - start;
  const s = (time - start) / length;
  if (!(s > 0) || holdsStill(keyframes, key)) return copyKey(keyframes, key);

  switch (keyframes.interpolation) {
    case Interpolation.SPLINE:
      return spline(keyframes, key, s, length);
    case Interpolation.SLERP:
      return slerpKeys(result, keyframes, key, s);
    case Interpolation.SQUAD:
      return squadKeys(result, keyframes, key, s, length);
    default:
      return linear(keyframes, key, s);
  }
}

/** For how much sequence time the value is sure to stay as it is. */
export function steadyTime(keyframes: Keyframes, sequenceTime: number, forwards: boolean): number {
  const time = timeWithin(keyframes, sequenceTime);
  const key = keyAt(keyframes, time);
  if (isBeyondEnds(keyframes, key)) {
    const isLeaving = key < 0 ? !forwards : forwards;
    if (isLeaving) return Infinity;
  } else if (!holdsStill(keyframes, key)) {
    return 0;
  }
  return Math.abs(timeOfKey(keyframes, forwards ? key + 1 : key) - time) || 0;
}

function timeWithin(keyframes: Keyframes, time: number): number {
  return keyframes.looping ? modulo(time, keyframes.duration) : time;
}

function isBeyondEnds(keyframes: Keyframes, key: number): boolean {
  return !keyframes.looping && (key < 0 || key === keyCount(keyframes) - 1);
}

/** Whether the value stays that of `key` until the next. A curve may swing between equal keys. */
function holdsStill(keyframes: Keyframes, key: number): boolean {
  const { interpolation, values, componentCount } = keyframes;
  if (interpolation === Interpolation.STEP) return true;
  if (interpolation === Interpolation.SPLINE || interpolation === Interpolation.SQUAD) return false;
  const start = offsetOfKey(keyframes, key);
  const end = offsetOfKey(keyframes, key + 1);
  for (let i = 0; i < componentCount; i++) if (values[start + i] !== values[end + i]) return false;
  return true;
}

function copyKey(keyframes: Keyframes, key: number): Float64Array {
  const offset = offsetOfKey(keyframes, key);
  for (let i = 0; i < keyframes.componentCount; i++) result[i] = keyframes.values[offset + i]!;
  return result;
}

function addKey(keyframes: Keyframes, key: number, weight: number): void {
  const offset = offsetOfKey(keyframes, key);
  for (let i = 0; i < keyframes.componentCount; i++) {
    result[i]! += weight * keyframes.values[offset + i]!;
  }
}

function linear(keyframes: Keyframes, key: number, s: number): Float64Array {
  result.fill(0, 0, keyframes.componentCount);
  addKey(keyframes, key, 1 - s);
  addKey(keyframes, key + 1, s);
  return result;
}

/** A Hermite curve whose tangents are half the difference of a key's two neighbours. */
function spline(keyframes: Keyframes, key: number, s: number, length: number): Float64Array {
  const toEnd = s * s * (3 - 2 * s);
  const startTangent = (s * (s - 1) ** 2 * tangentScale(keyframes, key, length)) / 2;
  const endTangent = (s * s * (s - 1) * tangentScale(keyframes, key + 1, length)) / 2;

  result.fill(0, 0, keyframes.componentCount);
  addKey(keyframes, key - 1, -startTangent);
  addKey(keyframes, key, 1 - toEnd - endTangent);
  addKey(keyframes, key + 1, toEnd + startTangent);
  addKey(keyframes, key + 2, endTangent);
  return result;
}
