import type { JavaThread } from '../../../vm/runtime/java-thread.ts';
import { registers } from '../../../vm/runtime/registers.ts';
import { blockFor, once } from '../../../vm/runtime/replay.ts';

/** Each wait is this share of the time waited so far, which keeps a replay's journal short. */
const BACK_OFF = 0.25;

/** A TypeScript app has one thread, `null`. */
function runningThread(): JavaThread | null {
  return registers.machine?.scheduler.current ?? null;
}

/** Keeps a paint on one thread apart from paints and events on others. First come, first served. */
export class PaintLock {
  /** The holder, and then those who wait. */
  private readonly threads: (JavaThread | null)[] = [];

  get isHeld(): boolean {
    return this.threads.length > 0;
  }

  get isMine(): boolean {
    return this.threads[0] === runningThread();
  }

  /**
   * Gives up, and returns false, if the paint under way needs a monitor that this thread holds.
   * MIDP forbids that, but games do it.
   */
  acquire(): boolean {
    once(() => this.threads.push(runningThread()));
    let waited = 0;
    while (!once(() => this.isMine)) {
      if (once(() => this.leaveIfDeadlocked())) return false;
      const wait = 1 + waited * BACK_OFF;
      blockFor(wait);
      waited += wait;
    }
    return true;
  }

  release(): void {
    this.threads.shift();
  }

  /** Returns when any paint that is under way has ended. */
  waitForPaint(): void {
    once(() => {
      if (this.acquire()) this.release();
    });
  }

  private leaveIfDeadlocked(): boolean {
    const holder = this.threads[0];
    const waiter = runningThread();
    if (holder?.state !== 'contending' || !waiter?.held.includes(holder.blocker!)) return false;
    this.threads.splice(this.threads.indexOf(waiter), 1);
    return true;
  }
}
