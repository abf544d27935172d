import { currentDevice } from '../../../device/current-device.ts';
import { EventQueue } from '../../../device/event-queue.ts';
import { once, SUSPENDED } from '../../../vm/runtime/replay.ts';

/** Before the start of the app's clock, and so ahead of every call that has a real time. */
const BEFORE_OTHER_EVENTS = -1;

/** Hands exceptions to the executor, which reports them, without holding up other events. */
export class Reporter {
  private readonly queue = new EventQueue();

  report(error: unknown): void {
    this.queue.post(this as Reporter, 'raise', error);
  }

  raise(error: unknown): never {
    throw error;
  }
}

/** Calls the app as one step of a replay. What it throws is reported, and the caller goes on. */
export function callApp(call: () => unknown): void {
  const device = currentDevice();
  const report = (error: unknown): void => {
    device.enter();
    device.state(Reporter).report(error);
  };
  once(() => {
    try {
      const result = call();
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      if (error === SUSPENDED) throw error;
      report(error);
    }
  });
}

/** Makes a call right after this event, so that its effects are seen before the next key is. */
export const postNext: EventQueue['post'] = (target, method, ...args) =>
  currentDevice().events.postAt(BEFORE_OTHER_EVENTS, target, method, ...args);
