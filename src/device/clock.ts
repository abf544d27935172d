export type ClockMode = 'real' | 'virtual';

/** The app's time, which feeds `currentTimeMillis`, sleeps, timers and media. */
export class Clock {
  /** Milliseconds since the app started, with fractions. Only the run loop moves it. */
  time = 0;
  /** The date at time 0, in milliseconds since 1970. */
  epoch: number;
  /** On the real clock, moves `time` up to the wall clock. */
  catchUp: (() => void) | undefined = undefined;

  constructor(epoch: number) {
    this.epoch = epoch;
  }

  now(): number {
    this.catchUp?.();
    return this.time;
  }

  /** `System.currentTimeMillis`. */
  date(): number {
    return Math.floor(this.epoch + this.now());
  }
}
