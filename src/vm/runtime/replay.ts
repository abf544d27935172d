/**
 * How library code survives a Java thread blocking in the middle of it.
 *
 * A library method is ordinary synchronous code. When it calls the app and the app blocks or is
 * pre-empted, `SUSPENDED` is thrown through the method. Later the method runs again from its start,
 * and each step that had finished returns its recorded result instead of happening twice. Calls
 * into Java are steps by themselves; wrap any other effect that comes before one in `once`.
 */
import { IOException } from './exceptions.ts';
import { registers } from './registers.ts';
import { Throwable } from './throwable.ts';

/** Not a `Throwable`. A `catch` in library code must let it pass, and `finally` sees it too. */
export const SUSPENDED = Symbol('The Java thread is suspended');

export interface Step {
  /** False from the start of a `once` until its end; the steps inside it follow it. */
  finished: boolean;
  value: unknown;
  thrown: Throwable | undefined;
}

/** The steps of one call of a library method. Plain data, so that it can be saved. */
export interface Journal {
  steps: Step[];
  /** The next step to replay. */
  position: number;
}

export function currentJournal(): Journal {
  registers.journal ??= { steps: [], position: 0 };
  return registers.journal;
}

/** Takes the next recorded step, if this part of the method has run before. */
export function replayedStep(journal: Journal): Step | undefined {
  const step = journal.steps[journal.position];
  if (step !== undefined) journal.position += 1;
  return step;
}

export function recordStep(journal: Journal, step: Step): Step {
  journal.position = journal.steps.push(step);
  return step;
}

export function outcomeOf(step: Step): unknown {
  if (step.thrown !== undefined) throw step.thrown;
  return step.value;
}

/** Runs `effect` and returns its result; if the method is replayed, only returns the result. */
export function once<T>(effect: () => T): T {
  if (registers.machine === undefined) return effect();

  const journal = currentJournal();
  const step =
    replayedStep(journal) ??
    recordStep(journal, { finished: false, value: undefined, thrown: undefined });
  if (step.finished) return outcomeOf(step) as T;

  const end = journal.position;
  try {
    step.value = effect();
  } catch (error) {
    if (!(error instanceof Throwable)) throw error;
    step.thrown = error;
  }
  step.finished = true;
  journal.steps.length = end;
  journal.position = end;
  return outcomeOf(step) as T;
}

/** Whether the caller is a Java thread, and so can block. */
export function canBlock(): boolean {
  return registers.machine !== undefined;
}

/** Puts the calling Java thread to sleep for some app time. A TypeScript app goes straight on. */
export function blockFor(milliseconds: number): void {
  const machine = registers.machine;
  if (machine === undefined || replayedStep(currentJournal()) !== undefined) return;
  if (milliseconds <= 0) {
    recordStep(currentJournal(), { finished: true, value: undefined, thrown: undefined });
    return;
  }
  machine.scheduler.pause(milliseconds);
  throw SUSPENDED;
}

/**
 * Parks the calling Java thread on the promise that `start` makes, and gives its value or throws
 * its rejection. A TypeScript app cannot block, so it gets an `IOException`.
 */
export function blockOn<T>(start: () => Promise<T>): T {
  const machine = registers.machine;
  if (machine === undefined) {
    throw new IOException('The data is not here yet: await it before reading.');
  }
  const step = replayedStep(currentJournal());
  if (step !== undefined) return outcomeOf(step) as T;
  machine.scheduler.park(start());
  throw SUSPENDED;
}
