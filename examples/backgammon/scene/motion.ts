import { currentTimeMillis } from 'midlet-gl';

/** A stretch of time on the phone's clock, which begins after `delay`. */
export class Motion {
  private readonly start: number;
  private readonly duration: number;

  constructor(duration: number, delay = 0) {
    this.start = currentTimeMillis() + delay;
    this.duration = duration;
  }

  get isOver(): boolean {
    return currentTimeMillis() >= this.start + this.duration;
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.isOver ? 1 : Math.max((currentTimeMillis() - this.start) / this.duration, 0);
  }
}

export function between(from: number, to: number, amount: number): number {
  return from + (to - from) * amount;
}
