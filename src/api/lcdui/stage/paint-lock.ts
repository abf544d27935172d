import { registers } from '../../../vm/runtime/registers.ts';
import { blockFor, once } from '../../../vm/runtime/replay.ts';

/** Each wait is this share of the time waited so far, which keeps a replay's journal short. */
const BACK_OFF = 0.25;

/** A TypeScript app has one thread, `null`. */
function runningThread(): object | null {
  return registers.machine?.scheduler.current ?? null;
}

/** Keeps a paint on one thread apart from paints and events on others. First come, first served. */
export class PaintLock {
  /** The holder, and then those who wait. */
  private readonly threads: (object | null)[] = [];

  get isHeld(): boolean {
    return this.threads.length > 0;
  }

  get isMine(): boolean {
    return this.threads[0] === runningThread();
  }

  acquire(): void {
    once(() => this.threads.push(runningThread()));
    let waited = 0;
    while (!once(() => this.isMine)) {
      const wait = 1 + waited * BACK_OFF;
      blockFor(wait);
      waited += wait;
    }
  }

  release(): void {
    this.threads.shift();
  }

  /** Returns when any paint that is under way has ended. */
  waitForPaint(): void {
    once(() => {
      this.acquire();
      this.release();
    });
  }
}
