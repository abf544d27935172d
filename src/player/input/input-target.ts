import type { PhoneInput } from '../../api/lcdui/input.ts';
import type { Controls } from './controls.ts';
import type { HeldKeys } from './held-keys.ts';

/** What each of the user's devices acts on. */
export interface InputTarget {
  readonly keys: HeldKeys;
  readonly input: PhoneInput;
  controls(): Controls;
  /** Aborted when the app stops taking input, which removes every listener. */
  readonly signal: AbortSignal;
}
