import type { Frame, Outcome } from './frames.ts';
import { JavaObject } from './java-object.ts';

export interface Runnable {
  run(): void;
}

export type ThreadState =
  | 'new'
  | 'runnable'
  /** Until `wakeTime` or an interrupt. */
  | 'sleeping'
  /** Until `wakeTime`, whatever happens. */
  | 'paused'
  /** In `wait` on `blocker`, until `wakeTime` at the latest. */
  | 'waiting'
  /** For the monitor of `blocker`. */
  | 'contending'
  /** For the thread `blocker` to end. */
  | 'joining'
  /** On a promise. */
  | 'parked'
  /** The thread of an event queue, between calls. */
  | 'idle'
  | 'ended';

/** What a thread serves, if it is an event queue's. */
export interface Errand {
  busy: boolean;
  worker: object | undefined;
}

/** `java.lang.Thread`. When it is not running, all of its state is here, as plain data. */
export class JavaThread extends JavaObject {
  static readonly MIN_PRIORITY = 1;
  static readonly NORM_PRIORITY = 5;
  static readonly MAX_PRIORITY = 10;

  readonly name: string;
  readonly target: Runnable | null;
  priority: number = JavaThread.NORM_PRIORITY;
  state: ThreadState = 'new';
  /** The outermost first. */
  readonly frames: Frame[] = [];
  /** What the innermost frame gets when it goes on. */
  outcome: Outcome = {};
  /** The objects whose monitors it holds, once for each time that it entered. */
  readonly held: object[] = [];
  wakeTime = Infinity;
  blocker: object | undefined = undefined;
  /** How many times it is to hold the monitor of `blocker` when it gets it. */
  entries = 0;
  isInterrupted = false;
  errand: Errand | undefined = undefined;

  constructor(target: Runnable | null, name: string) {
    super();
    this.target = target;
    this.name = name;
  }

  run(): void {
    this.target?.run();
  }

  isAlive(): boolean {
    return this.state !== 'new' && this.state !== 'ended';
  }

  override toString(): string {
    return `Thread[${this.name},${this.priority}]`;
  }

  /** @internal */
  block(state: ThreadState, blocker: object | undefined, wakeTime = Infinity): void {
    this.state = state;
    this.blocker = blocker;
    this.wakeTime = wakeTime;
  }

  /** @internal */
  unblock(): void {
    this.block('runnable', undefined);
  }
}
