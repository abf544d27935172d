import { currentDevice } from './current-device.ts';

export const MAX_QUEUED_CALLS = 10_000;
/** Each timer and each player has a queue, and a queue may have a thread. */
export const MAX_ACTIVE_QUEUES = 1000;

/** A method call that is yet to happen. It is data rather than a closure, so it can be saved. */
export interface QueuedCall {
  readonly time: number;
  readonly target: object;
  readonly method: string;
  readonly args: readonly unknown[];
}

type MethodOf<T> = {
  [K in keyof T]: T[K] extends (...args: never[]) => unknown ? K : never;
}[keyof T];
type ArgumentsOf<T, K extends keyof T> = T[K] extends (...args: infer A) => unknown ? A : never;

/**
 * Makes calls one at a time, in order of time, each after the last has returned. In a jar, each
 * queue has a Java thread of its own, so app code may block inside a call.
 */
export class EventQueue {
  readonly calls: QueuedCall[] = [];
  /** True while a call is under way. */
  busy = false;
  /** The Java thread that makes its calls. */
  worker: object | undefined = undefined;

  post<T extends object, K extends MethodOf<T> & string>(
    target: T,
    method: K,
    ...args: ArgumentsOf<T, K>
  ): QueuedCall {
    return this.postAt(currentDevice().clock.now(), target, method, ...args);
  }

  /** `time` is on the scale of `Clock.now`. */
  postAt<T extends object, K extends MethodOf<T> & string>(
    time: number,
    target: T,
    method: K,
    ...args: ArgumentsOf<T, K>
  ): QueuedCall {
    this.requireRoom();
    const call: QueuedCall = { time, target, method, args };
    const lastBefore = this.calls.findLastIndex((queued) => queued.time <= time);
    this.calls.splice(lastBefore + 1, 0, call);
    currentDevice().activate(this);
    return call;
  }

  /** Does nothing if the call has already begun. */
  cancel(call: QueuedCall | undefined): void {
    const index = call === undefined ? -1 : this.calls.indexOf(call);
    if (index >= 0) this.calls.splice(index, 1);
  }

  private requireRoom(): void {
    const { queues, loop } = currentDevice();
    if (this.calls.length >= MAX_QUEUED_CALLS) {
      loop.executor.refuse?.(`At most ${MAX_QUEUED_CALLS} events or tasks may wait in a queue.`);
    }

    if (queues.size < MAX_ACTIVE_QUEUES || queues.has(this)) return;
    for (const queue of queues) {
      if (!queue.busy && queue.calls.length === 0) queues.delete(queue);
    }
    if (queues.size >= MAX_ACTIVE_QUEUES) {
      loop.executor.refuse?.(`At most ${MAX_ACTIVE_QUEUES} timers may be at work.`);
    }
  }
}
