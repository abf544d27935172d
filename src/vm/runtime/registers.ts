import type { Frame } from './frames.ts';
import { IdentityHashes } from './identity-hashes.ts';
import type { Journal } from './replay.ts';
import type { Throwable } from './throwable.ts';
import type { VirtualMachine } from './virtual-machine.ts';

/**
 * The state of whichever Java thread is running. JavaScript runs one thing at a time, so all
 * virtual machines on a page share these, and each loads them when it takes its turn.
 */
class Registers {
  /** True while Java frames must leave the stack: for `thrown` if set, else to suspend. */
  unwinding = false;
  thrown: Throwable | undefined = undefined;
  /** The frames that have left the stack to suspend, innermost first. */
  readonly unwound: Frame[] = [];
  /** Work left before the thread is pre-empted. */
  fuel = 0;
  /** The upper half of a returned `long`. */
  high = 0;
  /** Roughly the bytes allocated since the heap was last measured. Library code may add to it. */
  allocated = 0;
  /** An estimate of the JavaScript stack in use when Java last called the library. */
  depth = 0;
  /** What the running library method has done so far; see `replay.ts`. */
  journal: Journal | undefined = undefined;
  /** Set only while one of its threads is running. */
  machine: VirtualMachine | undefined = undefined;
  identityHashes = new IdentityHashes();
}

export const registers = new Registers();

/** The virtual machine whose thread is running. Only for code that Java alone can reach. */
export function runningMachine(): VirtualMachine {
  if (registers.machine === undefined) throw new Error('No Java thread is running.');
  return registers.machine;
}

/** Says that work which fuel does not count may have taken a millisecond or more. */
export function noteSlowWork(): void {
  registers.machine?.scheduler.endTurnIfOverdue();
}

/** Throws in Java: the compiled caller sees it when the call returns. */
export function raise(throwable: Throwable): void {
  registers.thrown = throwable;
  registers.unwinding = true;
}

/** Ends the unwinding for an exception, and gives the exception. */
export function takeThrown(): Throwable | undefined {
  const { thrown } = registers;
  if (thrown !== undefined) {
    registers.thrown = undefined;
    registers.unwinding = false;
  }
  return thrown;
}

/** Whether the call that just returned did so because its thread is stopping. */
export function isSuspending(): boolean {
  return registers.unwinding && registers.thrown === undefined;
}

/** Work on much memory costs fuel, or a loop of it would keep the page waiting for a poll. */
export function payForBytes(bytes: number): void {
  registers.fuel -= bytes >> 12;
}
