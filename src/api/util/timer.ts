import { currentDevice } from '../../device/current-device.ts';
import { EventQueue, type QueuedCall } from '../../device/event-queue.ts';
import { IllegalArgumentException, IllegalStateException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { once, SUSPENDED } from '../../vm/runtime/replay.ts';
import { requireNonNull } from '../lang/checks.ts';

const LONG_LIMIT = 2 ** 63;

export class TimerQueue extends EventQueue {
  /** A call may already be on its way to the timer's thread when the timer is cancelled. */
  isCancelled = false;
}

interface Schedule {
  readonly queue: TimerQueue;
  /** 0 for a task that runs once. */
  readonly period: number;
  readonly isFixedRate: boolean;
}

export abstract class TimerTask extends JavaObject {
  private schedule: Schedule | null = null;
  private nextRun: QueuedCall | null = null;
  private isCancelled = false;
  private lastDueDate = 0;

  abstract run(): void;

  /** Returns whether it kept the task from running. */
  cancel(): boolean {
    const { nextRun } = this;
    if (nextRun !== null) this.schedule?.queue.cancel(nextRun);
    this.nextRun = null;
    this.isCancelled = true;
    return nextRun !== null;
  }

  /** The date at which the latest run was due, in milliseconds since 1970. */
  scheduledExecutionTime(): number {
    return this.lastDueDate;
  }

  /** @internal */
  enlist(schedule: Schedule, time: number): void {
    if (this.schedule !== null || this.isCancelled) {
      throw new IllegalStateException('Task already scheduled or cancelled');
    }
    this.schedule = schedule;
    this.post(schedule, time);
  }

  /** @internal A task that throws is cancelled, and the timer's other tasks go on, as on a phone. */
  runWhenDue(schedule: Schedule, time: number): void {
    if (!once(() => this.beginRun(schedule, time))) return;
    try {
      return this.run();
    } catch (error) {
      if (error !== SUSPENDED) this.cancel();
      throw error;
    }
  }

  private beginRun(schedule: Schedule, time: number): boolean {
    if (this.isCancelled || schedule.queue.isCancelled) return false;
    const { clock } = currentDevice();
    this.lastDueDate = Math.floor(clock.epoch + time);
    this.nextRun = null;
    if (schedule.period > 0) {
      this.post(schedule, (schedule.isFixedRate ? time : clock.now()) + schedule.period);
    }
    return true;
  }

  private post(schedule: Schedule, time: number): void {
    this.nextRun = schedule.queue.postAt<TimerTask, 'runWhenDue'>(
      time,
      this,
      'runWhenDue',
      schedule,
      time,
    );
  }
}

/** Runs tasks one at a time on the phone's clock. All times are in milliseconds. */
export class Timer extends JavaObject {
  private readonly queue = new TimerQueue();

  /** Runs the task after `delay`, and again `period` after the start of each run. */
  schedule(task: TimerTask, delay: number, period?: number): void {
    this.scheduleAt(task, timeAfter(delay), period, false);
  }

  /** Like `schedule`, but runs that are late are caught up. */
  scheduleAtFixedRate(task: TimerTask, delay: number, period: number): void {
    this.scheduleAt(task, timeAfter(delay), period, true);
  }

  /** Drops every task that has not begun. The timer takes no more. */
  cancel(): void {
    this.queue.calls.length = 0;
    this.queue.isCancelled = true;
  }

  /** @internal `time` is on the scale of `Clock.now`. */
  scheduleAt(
    task: TimerTask,
    time: number,
    period: number | undefined,
    isFixedRate: boolean,
  ): void {
    if (period !== undefined && !(period > 0))
      throw new IllegalArgumentException('Non-positive period');
    if (this.queue.isCancelled) throw new IllegalStateException('Timer already cancelled');
    requireNonNull(task).enlist({ queue: this.queue, period: period ?? 0, isFixedRate }, time);
  }
}

function timeAfter(delay: number): number {
  const { clock } = currentDevice();
  if (!(delay >= 0) || clock.date() + delay > LONG_LIMIT) {
    throw new IllegalArgumentException(`Illegal delay: ${delay}`);
  }
  return clock.now() + delay;
}
