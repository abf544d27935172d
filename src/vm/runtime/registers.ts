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
  /** Work left before the thread is pre-empted. */
  fuel = 0;
  /** The upper half of a returned `long`. */
  high = 0;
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
