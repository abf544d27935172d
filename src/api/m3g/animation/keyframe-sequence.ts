import { quat } from 'gl-matrix';
import { IllegalStateException, OutOfMemoryError } from '../../../vm/runtime/exceptions.ts';
import { noteAllocation } from '../../lang/checks.ts';
import { checkArgument, checkConstant, checkIndex, checkLength, required } from '../checks.ts';
import { copyNumbers, type NumberBuffer, type Numbers } from '../numbers.ts';
import { Object3D } from '../object3d.ts';
import { Interpolation, keyCount, timeOfKey } from './keyframes.ts';

const MAX_VALUES = 1 << 24;

function isForQuaternions(interpolation: number): boolean {
  return interpolation === Interpolation.SLERP || interpolation === Interpolation.SQUAD;
}

/** Vectors at moments in time, and the way to get from one to the next. */
export class KeyframeSequence extends Object3D {
  static readonly LINEAR = Interpolation.LINEAR;
  static readonly SLERP = Interpolation.SLERP;
  static readonly SPLINE = Interpolation.SPLINE;
  static readonly SQUAD = Interpolation.SQUAD;
  static readonly STEP = Interpolation.STEP;
  static readonly CONSTANT = 192;
  static readonly LOOP = 193;

  /** @internal */ readonly interpolation: number;
  /** @internal */ readonly componentCount: number;
  /** @internal */ readonly times: Int32Array;
  /** @internal */ readonly values: Float32Array;
  /** @internal */ validFirst = 0;
  /** @internal */ validLast: number;
  /** @internal */ duration = 0;
  /** @internal */ looping = false;
  private isKnownPlayable = false;

  constructor(numKeyframes: number, numComponents: number, interpolation: number) {
    super();
    checkArgument(numKeyframes >= 1, 'A sequence needs a keyframe');
    checkArgument(numComponents >= 1, 'A keyframe needs a component');
    checkConstant(interpolation, Interpolation.LINEAR, Interpolation.STEP, 'interpolation');
    checkArgument(
      numComponents === 4 || !isForQuaternions(interpolation),
      'SLERP and SQUAD need keyframes of four components',
    );
    if (numKeyframes * numComponents > MAX_VALUES) {
      throw new OutOfMemoryError(`${numKeyframes} keyframes of ${numComponents} components`);
    }
    this.interpolation = interpolation;
    this.componentCount = numComponents;
    noteAllocation(4 * numKeyframes * (1 + numComponents));
    this.times = new Int32Array(numKeyframes);
    this.values = new Float32Array(numKeyframes * numComponents);
    this.validLast = numKeyframes - 1;
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new KeyframeSequence(1, 1, Interpolation.STEP);
  }

  /** @internal Throws what JSR 184 defers until the sequence is played. */
  checkPlayable(): void {
    if (this.isKnownPlayable) return;
    if (this.duration === 0) throw new IllegalStateException('The sequence has no duration');
    const last = keyCount(this) - 1;
    if (timeOfKey(this, last) > this.duration) {
      throw new IllegalStateException('The last keyframe lies beyond the duration');
    }
    for (let key = 0; key < last; key++) {
      if (timeOfKey(this, key) > timeOfKey(this, key + 1)) {
        throw new IllegalStateException('The keyframes are not in order of time');
      }
    }
    this.isKnownPlayable = true;
  }

  getComponentCount(): number {
    return this.componentCount;
  }

  getKeyframeCount(): number {
    return this.times.length;
  }

  getInterpolationType(): number {
    return this.interpolation;
  }

  setKeyframe(index: number, time: number, value: Numbers): void {
    required(value, 'value');
    const stored = this.valueAt(index);
    checkLength(value, stored.length, 'value');
    checkArgument(time >= 0, 'The time of a keyframe is negative');
    copyNumbers(value, stored, stored.length);
    if (isForQuaternions(this.interpolation)) quat.normalize(stored, stored);
    this.times[index] = time;
    this.isKnownPlayable = false;
  }

  /** Returns the time of the keyframe. */
  getKeyframe(index: number, value: NumberBuffer | null): number {
    const stored = this.valueAt(index);
    if (value !== null) {
      checkLength(value, stored.length, 'value');
      copyNumbers(stored, value);
    }
    return this.times[index]!;
  }

  /** The range wraps around if `last` is below `first`. */
  setValidRange(first: number, last: number): void {
    checkIndex(first, this.times.length, 'Keyframe');
    checkIndex(last, this.times.length, 'Keyframe');
    this.validFirst = first;
    this.validLast = last;
    this.isKnownPlayable = false;
  }

  getValidRangeFirst(): number {
    return this.validFirst;
  }

  getValidRangeLast(): number {
    return this.validLast;
  }

  setDuration(duration: number): void {
    checkArgument(duration > 0, 'The duration must be positive');
    this.duration = duration;
    this.isKnownPlayable = false;
  }

  getDuration(): number {
    return this.duration;
  }

  setRepeatMode(mode: number): void {
    checkConstant(mode, KeyframeSequence.CONSTANT, KeyframeSequence.LOOP, 'repeat mode');
    this.looping = mode === KeyframeSequence.LOOP;
  }

  getRepeatMode(): number {
    return this.looping ? KeyframeSequence.LOOP : KeyframeSequence.CONSTANT;
  }

  private valueAt(index: number): Float32Array {
    checkIndex(index, this.times.length, 'Keyframe');
    return this.values.subarray(index * this.componentCount, (index + 1) * this.componentCount);
  }
}
