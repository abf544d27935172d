import type { Controls } from './controls.ts';
import type { HeldKeys } from './held-keys.ts';

/** What each of the user's devices acts on. */
export interface InputTarget {
  readonly keys: HeldKeys;
  controls(): Controls;
  /** Aborted when input is no longer wanted, which removes every listener. */
  readonly signal: AbortSignal;
}
