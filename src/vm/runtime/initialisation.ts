// JLS 12.4.2: running static initialisers.
import { JavaError, NoClassDefFoundError } from './exceptions.ts';
import type { InitialisationFrame, Outcome } from './frames.ts';
import type { JavaClass } from './java-class.ts';
import { isSuspending, raise, registers, runningMachine, takeThrown } from './registers.ts';
import type { Throwable } from './throwable.ts';

/** The frames that initialising puts on the JavaScript stack. */
const INITIALISATION_DEPTH = 8;

/** Whether the class may now be used. If not, the thread is unwinding, and must ask again. */
export function initialise(javaClass: JavaClass, depth: number): boolean {
  const { scheduler } = runningMachine();
  if (javaClass.isReady || javaClass.initialisingThread === scheduler.current) return true;

  if (javaClass.hasFailed) {
    raise(new NoClassDefFoundError(`${javaClass.dottedName} failed to initialise`));
  } else if (javaClass.initialisingThread === undefined) {
    javaClass.initialisingThread = scheduler.current;
    runInitialisers(javaClass, depth + INITIALISATION_DEPTH);
  } else {
    scheduler.pause(1);
  }
  return !registers.unwinding;
}

export function resumeInitialisation(frame: InitialisationFrame, { thrown }: Outcome): void {
  if (thrown === undefined && frame.waitsFor === 'superclass') runInitialisers(frame.subject, 0);
  else finish(frame.subject, thrown);
}

function runInitialisers(javaClass: JavaClass, depth: number): void {
  let waitsFor: InitialisationFrame['waitsFor'] = 'superclass';
  if (javaClass.isInterface || initialise(javaClass.superclass!, depth)) {
    waitsFor = 'initialiser';
    const { initialiser } = javaClass;
    if (initialiser?.isStatic) initialiser.code(depth);
  }

  if (isSuspending())
    registers.unwound.push({ kind: 'initialisation', subject: javaClass, waitsFor });
  else finish(javaClass, takeThrown());
}

function finish(javaClass: JavaClass, thrown: Throwable | undefined): void {
  javaClass.initialisingThread = undefined;
  javaClass.isReady = thrown === undefined;
  javaClass.hasFailed = thrown !== undefined;
  if (thrown !== undefined) raise(thrown instanceof JavaError ? thrown : wrap(javaClass, thrown));
}

/** CLDC has no `ExceptionInInitializerError`, and throws a plain `Error` in its place. */
function wrap(javaClass: JavaClass, cause: Throwable): JavaError {
  const text = `The static initialiser of ${javaClass.dottedName} threw ${cause.summary()}`;
  const error = new JavaError(text);
  error.trace = cause.trace;
  return error;
}
