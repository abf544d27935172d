import { asThrowable } from '../binding/faults.ts';
import {
  IllegalThreadStateException,
  InterruptedException,
  OutOfMemoryError,
} from './exceptions.ts';
import type { StartFrame } from './frames.ts';
import { type Errand, JavaThread } from './java-thread.ts';
import { registers } from './registers.ts';
import { runThread } from './run-thread.ts';
import type { VirtualMachine } from './virtual-machine.ts';

export const MAX_THREADS = 1000;

/** The speed of the virtual phone. A call or a turn of a loop costs one unit of fuel. */
const FUEL_PER_MS = 50_000;
/** Fuel comes in portions, so that the wall clock is seldom read. */
const FUEL_PORTION = 10_000;
/** On the real clock a portion that outlasts a turn, as slow library calls do, shrinks to this. */
const SMALLEST_PORTION = 20;
/** How long a turn lasts: by work done on the virtual clock, by wall time on the real one. */
const TURN_MS = 4;
/** Stopping code that runs once, as in loading, makes it compile again in a form that can resume. */
const GRACE_MS = 12;
const SWITCH_COST_MS = 0.01;
/** Dear enough that a loop of yields gets through virtual time quickly. */
const YIELD_FUEL = FUEL_PER_MS / 4;

/** How long a thread may keep the others waiting. */
const QUANTUM_MS = 20;
/** Phones seldom interrupt an event, and apps lean on that: `startApp` ends before a `paint`. */
const EVENT_QUANTUM_MS = 500;

/** Green threads, round robin. On the virtual clock every choice depends only on work done. */
export class Scheduler {
  /** The live threads, the next to run first. */
  readonly threads: JavaThread[] = [];
  /** The running thread, or the last to have run if its quantum has not ended. */
  current: JavaThread | undefined = undefined;
  quantumEnd = 0;
  /** How many threads have been given a name. */
  named = 0;
  turnIsOver = false;
  private readonly machine: VirtualMachine;
  private portion = FUEL_PORTION;
  private fuelGiven = 0;
  private turnDeadline = 0;
  private hasYielded = false;

  constructor(machine: VirtualMachine) {
    this.machine = machine;
  }

  start(thread: JavaThread): void {
    if (thread.state !== 'new') throw new IllegalThreadStateException();
    if (this.threads.length >= MAX_THREADS) {
      throw new OutOfMemoryError(`An app may have at most ${MAX_THREADS} threads.`);
    }
    this.launch(thread, { target: thread, method: 'run', args: [] });
  }

  /** Makes a call on an event queue's own thread, and clears `errand.busy` when it returns. */
  serve(errand: Errand, call: Pick<StartFrame, 'target' | 'method' | 'args'>): void {
    const thread = (errand.worker ??= new JavaThread(null, 'Events')) as JavaThread;
    thread.errand = errand;
    this.launch(thread, call);
  }

  /** When a thread can next run, in app time. */
  nextTurn(): number {
    let next = Infinity;
    for (const { state, wakeTime } of this.threads) {
      if (state === 'runnable') return -Infinity;
      next = Math.min(next, wakeTime);
    }
    return next;
  }

  /** Runs one thread for a short while. Returns the app time that this takes the virtual phone. */
  runTurn(): number {
    const { machine } = this;
    const thread = this.choose(machine.host.now());
    if (thread === undefined) return SWITCH_COST_MS;

    this.turnIsOver = false;
    this.hasYielded = false;
    this.turnDeadline = (machine.host.wallTime?.() ?? 0) + TURN_MS;
    this.fuelGiven = this.portion;
    registers.fuel = this.portion;
    machine.monitors.beginTurn(thread);
    runThread(thread, machine);
    if (thread.frames.length === 0) this.retire(thread);
    machine.monitors.endTurn(thread);

    if (thread.state !== 'runnable' || this.hasYielded) this.current = undefined;
    return SWITCH_COST_MS + (this.fuelGiven - registers.fuel) / FUEL_PER_MS;
  }

  /** The running thread is out of fuel. Returns true if it must unwind, and gives it more if not. */
  refuel(): boolean {
    const { host, heap } = this.machine;
    this.turnIsOver ||= host.wallTime
      ? this.isLate(host.wallTime())
      : this.fuelGiven >= TURN_MS * FUEL_PER_MS;
    if (this.turnIsOver || heap.isDueForMeasuring()) return true;

    this.fuelGiven += this.portion - registers.fuel;
    registers.fuel = this.portion;
    return false;
  }

  /** On the real clock, ends a turn that slow work has made far too long. Says whether it did. */
  endTurnIfOverdue(): boolean {
    const wallTime = this.machine.host.wallTime?.();
    if (wallTime === undefined || wallTime < this.turnDeadline + GRACE_MS) return false;
    this.endTurn();
    return true;
  }

  /** Makes the running thread stop at its next poll. */
  endTurn(): void {
    if (registers.machine !== this.machine) return;
    this.turnIsOver = true;
    this.fuelGiven -= registers.fuel;
    registers.fuel = 0;
  }

  // Those of the following that stop the running thread do so when its library call has returned.

  yield(): void {
    this.turnIsOver = true;
    this.hasYielded = true;
    registers.fuel -= YIELD_FUEL;
    registers.unwinding = true;
  }

  sleep(milliseconds: number): void {
    this.throwIfInterrupted();
    if (milliseconds === 0) this.yield();
    else this.stop('sleeping', undefined, milliseconds);
  }

  /** A sleep that no interrupt ends. */
  pause(milliseconds: number): void {
    this.stop('paused', undefined, milliseconds);
  }

  wait(object: object, milliseconds: number): void {
    this.machine.monitors.requireHeld(object);
    this.throwIfInterrupted();
    this.machine.monitors.wait(object, this.machine.host.now() + milliseconds);
  }

  join(thread: JavaThread): void {
    if (!thread.isAlive()) return;
    this.throwIfInterrupted();
    this.stop('joining', thread, Infinity);
  }

  park(promise: Promise<unknown>): void {
    const thread = this.current!;
    this.stop('parked', undefined, Infinity);
    this.machine.host.parked();
    const goOn = (outcome: JavaThread['outcome']): void => {
      thread.outcome = outcome;
      thread.unblock();
      this.machine.host.wake();
    };
    promise.then(
      (value) => goOn({ value }),
      (error: unknown) => goOn({ thrown: asThrowable(error) }),
    );
  }

  interrupt(thread: JavaThread): void {
    const { state } = thread;
    if (state !== 'sleeping' && state !== 'waiting' && state !== 'joining') {
      thread.isInterrupted = thread.isAlive();
      return;
    }
    thread.outcome = { thrown: new InterruptedException() };
    this.wake(thread);
  }

  private isLate(wallTime: number): boolean {
    const overrun = wallTime - this.turnDeadline;
    if (overrun < 0) this.portion = Math.min(FUEL_PORTION, this.portion * 2);
    else if (overrun > TURN_MS) this.portion = SMALLEST_PORTION;
    return overrun >= 0;
  }

  private launch(thread: JavaThread, call: Pick<StartFrame, 'target' | 'method' | 'args'>): void {
    const { target, method, args } = call;
    thread.frames.push({ kind: 'start', target, method, args, journal: undefined });
    thread.outcome = {};
    thread.unblock();
    this.threads.push(thread);
  }

  private choose(now: number): JavaThread | undefined {
    for (const thread of this.threads) {
      if (thread.wakeTime <= now) this.wake(thread);
    }
    if (this.current !== undefined && now < this.quantumEnd) return this.current;

    const index = this.threads.findIndex(
      (thread) => thread.state === 'runnable' && thread !== this.current,
    );
    const thread = index < 0 ? this.current : this.threads.splice(index, 1)[0]!;
    if (thread === undefined) return undefined;
    if (index >= 0) this.threads.push(thread);

    const isNewEvent = thread.errand !== undefined && thread.frames.length === 1;
    this.quantumEnd = now + (isNewEvent ? EVENT_QUANTUM_MS : QUANTUM_MS);
    this.current = thread;
    return thread;
  }

  private wake(thread: JavaThread): void {
    if (thread.state === 'waiting') this.machine.monitors.endWait(thread);
    else thread.unblock();
  }

  private stop(
    state: JavaThread['state'],
    blocker: object | undefined,
    milliseconds: number,
  ): void {
    this.current!.block(state, blocker, this.machine.host.now() + milliseconds);
    registers.unwinding = true;
  }

  private throwIfInterrupted(): void {
    const thread = this.current!;
    if (!thread.isInterrupted) return;
    thread.isInterrupted = false;
    throw new InterruptedException();
  }

  private retire(thread: JavaThread): void {
    const { thrown } = thread.outcome;
    thread.outcome = {};
    thread.block(thread.errand === undefined ? 'ended' : 'idle', undefined);
    if (thread.errand !== undefined) thread.errand.busy = false;
    this.threads.splice(this.threads.indexOf(thread), 1);
    this.machine.monitors.exitAll();

    for (const other of this.threads) {
      if (other.state === 'joining' && other.blocker === thread) other.unblock();
    }
    if (thrown !== undefined) this.machine.host.uncaught(thrown.stackTrace());
  }
}
