import { IllegalMonitorStateException, OutOfMemoryError } from './exceptions.ts';
import type { JavaThread } from './java-thread.ts';
import { raise, registers } from './registers.ts';

/** More than a stack of synchronized methods can take. */
export const MAX_HELD_MONITORS = 20_000;

/**
 * Monitors with no field in the object. Each thread lists what it holds, and only one runs at a
 * time, so entering is one store unless some stopped thread holds a monitor.
 */
export class Monitors {
  /** The monitors of the threads that are not running. */
  readonly owners = new Map<object, JavaThread>();
  /** The threads that want a monitor, and those in `wait`, each in the order that they came. */
  readonly contenders: JavaThread[] = [];
  readonly waiters: JavaThread[] = [];
  private running: JavaThread | undefined = undefined;
  /** The running thread's monitors are the first `count` of these. Pushing and popping is slower. */
  private held: object[] = [];
  private count = 0;
  /** False while no other thread holds or wants a monitor. */
  private isShared = false;

  beginTurn(thread: JavaThread): void {
    this.running = thread;
    this.held = thread.held;
    this.count = thread.held.length;
    for (const object of thread.held) this.owners.delete(object);
    this.isShared = this.owners.size + this.contenders.length + this.waiters.length > 0;
  }

  endTurn(thread: JavaThread): void {
    thread.held.length = this.count;
    for (const object of thread.held) this.owners.set(object, thread);
    this.running = undefined;
    this.count = 0;
  }

  isHeldByAnother(object: object): boolean {
    return this.isShared && this.owners.has(object);
  }

  /** If it returns false, the thread is unwinding: to throw, or to go on with the monitor. */
  enter(object: object): boolean {
    if (this.isShared && this.owners.has(object)) return this.queueFor(object);
    // The place mostly holds the object from last time, and a load is cheaper than a store.
    if (this.held[this.count] !== object) {
      if (this.count >= MAX_HELD_MONITORS) return refuseMonitor();
      this.held[this.count] = object;
    }
    this.count += 1;
    return true;
  }

  /** Returns false if the thread does not hold the monitor. */
  exit(object: object): boolean {
    const last = this.count - 1;
    if (this.isShared || last < 0 || this.held[last] !== object) return this.exitSlowly(object);
    this.count = last;
    return true;
  }

  /** For a thread that has ended with monitors still held. */
  exitAll(): void {
    while (this.count > 0) this.exit(this.held[this.count - 1]!);
  }

  requireHeld(object: object): void {
    if (this.placeOf(object) < 0) throw new IllegalMonitorStateException();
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
    if (!this.owners.has(object) && this.placeOf(object) < 0) this.handOver(object);
  }

  private placeOf(object: object): number {
    return this.count === 0 ? -1 : this.held.lastIndexOf(object, this.count - 1);
  }

  private exitSlowly(object: object): boolean {
    const place = this.placeOf(object);
    if (place < 0) return false;
    this.count -= 1;
    for (let index = place; index < this.count; index++) this.held[index] = this.held[index + 1]!;
    if (this.contenders.length > 0 && this.placeOf(object) < 0) this.handOver(object);
    return true;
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

function refuseMonitor(): false {
  raise(new OutOfMemoryError(`A thread may hold at most ${MAX_HELD_MONITORS} monitors.`));
  return false;
}
