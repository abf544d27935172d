import { IllegalMonitorStateException } from './exceptions.ts';
import type { JavaThread } from './java-thread.ts';
import { registers } from './registers.ts';

/**
 * Monitors with no field in the object. Each thread lists what it holds, and only one runs at a
 * time, so entering is a push unless some stopped thread holds a monitor.
 */
export class Monitors {
  /** The monitors of the threads that are not running. */
  readonly owners = new Map<object, JavaThread>();
  /** The threads that want a monitor, and those in `wait`, each in the order that they came. */
  readonly contenders: JavaThread[] = [];
  readonly waiters: JavaThread[] = [];
  private running: JavaThread | undefined = undefined;
  private held: object[] = [];

  beginTurn(thread: JavaThread): void {
    this.running = thread;
    this.held = thread.held;
    for (const object of thread.held) this.owners.delete(object);
  }

  endTurn(thread: JavaThread): void {
    for (const object of thread.held) this.owners.set(object, thread);
    this.running = undefined;
    this.held = [];
  }

  /** If it returns false, the thread is unwinding, and holds the monitor when it goes on. */
  enter(object: object): boolean {
    if (this.owners.size !== 0 && this.owners.has(object)) return this.queueFor(object);
    this.held.push(object);
    return true;
  }

  /** Returns false if the thread does not hold the monitor. */
  exit(object: object): boolean {
    const { held } = this;
    if (held[held.length - 1] === object) held.pop();
    else if (held.includes(object)) held.splice(held.lastIndexOf(object), 1);
    else return false;

    if (this.contenders.length !== 0 && !held.includes(object)) this.handOver(object);
    return true;
  }

  /** For a thread that has ended with monitors still held. */
  exitAll(): void {
    while (this.held.length > 0) this.exit(this.held.at(-1)!);
  }

  requireHeld(object: object): void {
    if (!this.held.includes(object)) throw new IllegalMonitorStateException();
  }

  wait(object: object, wakeTime: number): void {
    const thread = this.running!;
    thread.entries = 0;
    while (this.exit(object)) thread.entries += 1;
    thread.block('waiting', object, wakeTime);
    this.waiters.push(thread);
    registers.unwinding = true;
  }

  notify(object: object, howMany: number): void {
    this.requireHeld(object);
    const waiting = this.waiters.filter((thread) => thread.blocker === object);
    for (const thread of waiting.slice(0, howMany)) this.endWait(thread);
  }

  /** A waiting thread goes on only when it has its monitor back. */
  endWait(thread: JavaThread): void {
    const object = thread.blocker!;
    this.waiters.splice(this.waiters.indexOf(thread), 1);
    thread.block('contending', object);
    this.contenders.push(thread);
    if (!this.owners.has(object) && !this.held.includes(object)) this.handOver(object);
  }

  private queueFor(object: object): false {
    const thread = this.running!;
    thread.entries = 1;
    thread.block('contending', object);
    this.contenders.push(thread);
    registers.unwinding = true;
    return false;
  }

  /** The monitor passes at once, or a thread that always enters again would starve the others. */
  private handOver(object: object): void {
    const index = this.contenders.findIndex((thread) => thread.blocker === object);
    if (index < 0) return;
    const thread = this.contenders.splice(index, 1)[0]!;
    for (let entry = 0; entry < thread.entries; entry++) thread.held.push(object);
    this.owners.set(object, thread);
    thread.unblock();
  }
}
