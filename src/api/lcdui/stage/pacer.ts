import { currentDevice } from '../../../device/current-device.ts';
import { blockFor } from '../../../vm/runtime/replay.ts';

/** Frames that may be saved up, so that a game which flushes twice and then sleeps is not slowed. */
const BURST_FRAMES = 2;

/** Holds the average time between frames to the device's `frameInterval`. */
export class Pacer {
  /** The earliest time for the next frame. */
  due = 0;

  /** A frame begins. */
  count(): void {
    const { clock, frameInterval } = currentDevice();
    const now = clock.now();
    this.due = Math.max(this.due, now - BURST_FRAMES * frameInterval) + frameInterval;
    // A TypeScript app cannot be made to wait, and must not run up a debt.
    this.due = Math.min(this.due, now + frameInterval);
  }

  /** Blocks a Java thread until the next frame may begin. */
  wait(): void {
    blockFor(this.due - currentDevice().clock.now());
  }
}
