// Runs a thread's frames, the innermost first, until it stops or has none left.
import { faultOfBytecode } from '../binding/faults.ts';
import { libraryMethods } from '../binding/library-methods.ts';
import { javaResultOf } from '../binding/wrappers.ts';
import { OutOfMemoryError, StackOverflowError } from './exceptions.ts';
import type { Frame, Outcome, StartFrame } from './frames.ts';
import { HEAP_IS_FULL, MAX_OVERFLOWS, REFERENCE_BYTES } from './heap.ts';
import { resumeInitialisation } from './initialisation.ts';
import type { JavaMethod } from './java-class.ts';
import { resumeJavaFrame } from './java-frames.ts';
import type { JavaThread } from './java-thread.ts';
import { longToBigInt } from './numbers.ts';
import { isSuspending, raise, registers, takeThrown } from './registers.ts';
import { currentJournal, type Journal, SUSPENDED } from './replay.ts';
import type { VirtualMachine } from './virtual-machine.ts';

export const MAX_FRAMES = 16_000;
/** A thread that catches its overflows and goes this deep is ended. */
const MAX_FRAMES_WITH_HANDLERS = 2 * MAX_FRAMES;
/** About what a measuring of the heap takes. */
const MEASURING_FUEL = 50_000;

/** Afterwards, a thread with no frames has ended, and its `outcome` says how. */
export function runThread(thread: JavaThread, machine: VirtualMachine): void {
  const { frames } = thread;
  while (frames.length > 0) {
    const value = resumeGuarded(frames.pop()!, thread.outcome, machine);
    if (!isSuspending()) {
      thread.outcome = { value, thrown: takeThrown() };
      continue;
    }

    registers.unwinding = false;
    while (registers.unwound.length > 0) keep(registers.unwound.pop()!, thread);
    thread.outcome = thread.state === 'runnable' ? checkLimits(thread, machine) : {};
    if (registers.fuel < 0) machine.scheduler.refuel();
    if (thread.state !== 'runnable' || machine.scheduler.turnIsOver) return;
  }
}

function keep(frame: Frame, { frames }: JavaThread): void {
  frames.push(frame);
  if (frame.kind === 'java') registers.allocated += frame.locals.length * REFERENCE_BYTES;
}

/** Limits are checked here, where no frame is on the stack and all can be counted. */
function checkLimits(thread: JavaThread, machine: VirtualMachine): Outcome {
  const { heap } = machine;
  if (heap.isDueForMeasuring()) {
    registers.fuel -= MEASURING_FUEL;
    if (!heap.measure(machine.roots())) {
      const thrown = new OutOfMemoryError(HEAP_IS_FULL);
      if (heap.overflows >= MAX_OVERFLOWS) machine.host.abort(thrown.summary());
      return { thrown };
    }
  }

  const depth = thread.frames.length;
  if (depth > MAX_FRAMES_WITH_HANDLERS) thread.frames.length = 0;
  return depth > MAX_FRAMES ? { thrown: new StackOverflowError() } : {};
}

function resumeGuarded(frame: Frame, outcome: Outcome, machine: VirtualMachine): unknown {
  try {
    return resume(frame, outcome, machine);
  } catch (error) {
    registers.unwound.length = 0;
    return raise(faultOfBytecode(error));
  } finally {
    registers.journal = undefined;
  }
}

function resume(frame: Frame, outcome: Outcome, machine: VirtualMachine): unknown {
  switch (frame.kind) {
    case 'java':
      return resultOf(frame.method, resumeJavaFrame(frame, outcome));
    case 'library':
      // Only the library checks its arguments, and a frame may come from a forged save state.
      if (!libraryMethods.has(frame.method))
        throw new TypeError("The method is not the library's.");
      replay(frame.journal, outcome);
      return resultOf(frame.method, frame.method.code(0, ...frame.args));
    case 'promise':
      if (outcome.thrown !== undefined) return raise(outcome.thrown);
      return resultOf(frame.method, javaResultOf(frame.method, outcome.value));
    case 'start':
      return runStartFrame(frame, outcome);
    case 'unlock':
      machine.monitors.exit(frame.object);
      return outcome.thrown === undefined ? outcome.value : raise(outcome.thrown);
    case 'initialisation':
      return resumeInitialisation(frame, outcome);
  }
}

/** A compiled method's result as one value. */
export function resultOf(method: JavaMethod, returned: unknown): unknown {
  const isLong = !registers.unwinding && method.signature.result === 'J';
  return isLong ? longToBigInt(returned as number, registers.high) : returned;
}

/** The step that suspended the method has now ended. */
function replay(journal: Journal | undefined, { value, thrown }: Outcome): void {
  if (journal === undefined) return;
  journal.steps.push({ finished: true, value, thrown });
  journal.position = 0;
  registers.journal = journal;
}

/** Keeps a forged save state from calling JavaScript's own methods, or compiled ones. */
function isQueueable(target: object, method: string): boolean {
  const isBuiltIn = Symbol.iterator in target || method in Object.prototype;
  return !isBuiltIn && typeof method === 'string' && !method.includes('$');
}

function runStartFrame(frame: StartFrame, outcome: Outcome): void {
  const { target, method, args, journal } = frame;
  if (!isQueueable(target, method)) throw new TypeError(`${method} is no event.`);
  replay(journal, outcome);
  registers.depth = 0;
  try {
    Reflect.apply(Reflect.get(target, method) as Function, target, args);
  } catch (error) {
    if (error !== SUSPENDED) throw error;
    registers.unwound.push({ ...frame, journal: currentJournal() });
  }
}
