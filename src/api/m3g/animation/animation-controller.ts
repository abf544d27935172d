import { checkArgument } from '../checks.ts';
import { Object3D } from '../object3d.ts';

/** Maps world time to the sequence time of its tracks, and says when and how much they count. */
export class AnimationController extends Object3D {
  /** @internal */ speed = 1;
  /** @internal */ weight = 1;
  private start = 0;
  private end = 0;
  private referenceSequenceTime = 0;
  private referenceWorldTime = 0;

  /** @internal */
  protected override createBlank(): Object3D {
    return new AnimationController();
  }

  /** @internal */
  isActiveAt(time: number): boolean {
    return this.weight > 0 && (this.start === this.end || (time >= this.start && time < this.end));
  }

  /** @internal How long until it becomes active or stops being so. */
  timeUntilSwitch(time: number): number {
    if (this.weight === 0 || this.start === this.end || time >= this.end) return Infinity;
    return (time < this.start ? this.start : this.end) - time;
  }

  /** From `start` until just before `end`; always, if the two are equal. */
  setActiveInterval(start: number, end: number): void {
    checkArgument(start <= end, 'The interval ends before it starts');
    this.start = start;
    this.end = end;
  }

  getActiveIntervalStart(): number {
    return this.start;
  }

  getActiveIntervalEnd(): number {
    return this.end;
  }

  /** Changes speed without a jump at `worldTime`. */
  setSpeed(speed: number, worldTime: number): void {
    this.setPosition(this.getPosition(worldTime), worldTime);
    this.speed = speed;
  }

  getSpeed(): number {
    return this.speed;
  }

  setPosition(sequenceTime: number, worldTime: number): void {
    this.referenceSequenceTime = sequenceTime;
    this.referenceWorldTime = worldTime;
  }

  getPosition(worldTime: number): number {
    return this.referenceSequenceTime + this.speed * (worldTime - this.referenceWorldTime);
  }

  getRefWorldTime(): number {
    return this.referenceWorldTime;
  }

  setWeight(weight: number): void {
    checkArgument(!(weight < 0), 'The weight is negative');
    this.weight = weight;
  }

  getWeight(): number {
    return this.weight;
  }
}
