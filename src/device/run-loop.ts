import type { Device } from './device.ts';
import { describeUncaught, DirectExecutor, type Executor } from './executor.ts';

/** The wall time after which the page gets its turn. */
const SLICE_MS = 6;
/** What a call costs on the virtual clock, so that one that posts itself again lets time pass. */
const CALL_COST_MS = 0.05;

/**
 * Drives one phone: starts the calls that are due, gives threads their turns and moves the clock.
 * On the virtual clock nothing here depends on wall time, except when the page gets its turn.
 */
export class RunLoop {
  executor: Executor;
  private readonly device: Device;
  private readonly isReal: boolean;
  private speed = 1;
  /** The app time at which to stop. While the clock is not short of it, nothing runs. */
  private limit = 0;
  private onLimit: (() => void) | undefined;
  private stopped = false;
  private holds = 0;
  private inSlice = false;
  /** Set when an `await` may be due, which goes on only once the slice has ended. */
  private endSlice = false;
  private lastWallTime = 0;
  private cancelTimer: (() => void) | undefined;
  private timerIsImmediate = false;

  constructor(device: Device) {
    this.device = device;
    this.isReal = device.options.clock === 'real';
    this.executor = new DirectExecutor((error) => {
      device.console.uncaught(describeUncaught(error));
    });
    if (this.isReal) device.clock.catchUp = () => this.followWallClock();
  }

  get running(): boolean {
    return !this.stopped && this.device.clock.time < this.limit;
  }

  /** True between slices, unless the phone is frozen by `hold`. */
  get isAtRest(): boolean {
    return !this.inSlice && this.holds === 0;
  }

  /** Runs until paused. */
  play(): void {
    this.runUntil(Infinity, undefined);
  }

  pause(): void {
    this.runUntil(this.device.clock.now(), undefined);
  }

  /** Runs for some app time, or until the app exits or is paused. */
  runFor(milliseconds: number): Promise<void> {
    return new Promise((resolve) => this.runUntil(this.device.clock.now() + milliseconds, resolve));
  }

  /** App time per unit of wall time, on the real clock. */
  setSpeed(speed: number): void {
    this.device.clock.now();
    this.speed = speed;
    this.wake();
  }

  stop(): void {
    this.stopped = true;
    this.executor.interrupt();
    this.wake();
  }

  /**
   * Freezes the phone until `work` is over, so that the app never sees how long it took. For work
   * that surely ends, such as loading a font.
   */
  hold<T>(work: Promise<T>): Promise<T> {
    this.device.clock.now();
    this.holds += 1;
    return this.adopt(work, () => {
      this.device.clock.now();
      this.holds -= 1;
    });
  }

  /** The same promise, settled in a task where this is the current device. Give apps only these. */
  settle<T>(work: Promise<T>): Promise<T> {
    return this.adopt(work, undefined);
  }

  /** Resolves after some app time. */
  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      this.device.events.postAt(this.device.clock.now() + milliseconds, { resolve }, 'resolve');
    });
  }

  /** Lets promises that have already settled be heard of before any more app time passes. */
  yieldToPromises(): void {
    this.endSlice = true;
  }

  /** Something outside has made work for the phone. */
  wake(): void {
    if (!this.inSlice && !this.timerIsImmediate) this.scheduleSlice(0);
  }

  private async adopt<T>(work: Promise<T>, onSettled: (() => void) | undefined): Promise<T> {
    try {
      return await work;
    } finally {
      await new Promise<void>((resolve) => void this.device.host.time.schedule(resolve, 0));
      onSettled?.();
      if (!this.stopped) this.device.enter();
      this.wake();
    }
  }

  private runUntil(limit: number, onLimit: (() => void) | undefined): void {
    this.device.clock.now();
    this.onLimit?.();
    this.limit = limit;
    this.onLimit = onLimit;
    this.wake();
  }

  private followWallClock(): void {
    const { clock, host } = this.device;
    const wallTime = host.time.now();
    if (this.running && this.holds === 0) {
      clock.time = Math.min(this.limit, clock.time + (wallTime - this.lastWallTime) * this.speed);
    }
    this.lastWallTime = wallTime;
  }

  private scheduleSlice(delay: number): void {
    this.cancelTimer?.();
    this.timerIsImmediate = delay === 0;
    this.cancelTimer = this.device.host.time.schedule(() => this.runSlice(), delay);
  }

  private runSlice(): void {
    this.cancelTimer = undefined;
    this.timerIsImmediate = false;
    const { time } = this.device.host;
    const deadline = time.now() + SLICE_MS;
    let delay = 0;

    this.inSlice = true;
    this.endSlice = false;
    try {
      while (delay === 0 && this.canRun() && !this.endSlice && time.now() < deadline) {
        this.device.enter();
        delay = this.step();
      }
    } finally {
      this.inSlice = false;
    }

    if (this.endSlice) this.scheduleSlice(0);
    else if (this.holds > 0 && !this.stopped) return;
    else if (!this.running) this.reachLimit();
    else if (delay < Infinity) this.scheduleSlice(delay);
  }

  private canRun(): boolean {
    return this.running && this.holds === 0;
  }

  private reachLimit(): void {
    const onLimit = this.onLimit;
    this.onLimit = undefined;
    onLimit?.();
  }

  /** Does the next piece of work. Returns the wall time to wait before there is more. */
  private step(): number {
    const { clock } = this.device;
    const now = clock.now();
    let cost = this.startDueCalls(now) * CALL_COST_MS;
    if (!this.stopped && this.executor.nextTurn() <= now) cost += this.executor.runTurn();
    if (cost > 0) {
      if (!this.isReal) clock.time += cost;
      return 0;
    }

    const next = Math.min(this.nextCallTime(), this.executor.nextTurn(), this.limit);
    if (this.isReal || next === Infinity) return Math.max(0, (next - now) / this.speed);
    clock.time = Math.max(now, next);
    return 0;
  }

  private startDueCalls(now: number): number {
    let started = 0;
    for (const queue of this.device.queues) {
      if (queue.busy || this.stopped) continue;
      const call = queue.calls[0];
      if (call === undefined) {
        this.device.queues.delete(queue);
      } else if (call.time <= now) {
        queue.calls.shift();
        queue.busy = true;
        this.executor.start(queue, call);
        this.endSlice ||= this.executor instanceof DirectExecutor;
        started += 1;
      }
    }
    return started;
  }

  private nextCallTime(): number {
    let next = Infinity;
    for (const queue of this.device.queues) {
      if (!queue.busy) next = Math.min(next, queue.calls[0]?.time ?? Infinity);
    }
    return next;
  }
}
