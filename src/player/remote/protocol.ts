/** What passes between Node and the `RemoteControl` in its page. */
import type { PhoneChoice } from '../../browser/phone-choice.ts';
import type { ClockMode } from '../../device/clock.ts';
import type { PermissionKind } from '../../device/ports/permissions.ts';

export interface RemoteOptions extends PhoneChoice {
  readonly clock: ClockMode;
  readonly date?: number;
  readonly seed?: number;
  readonly frameInterval?: number;
  /** What the app may use. All else is refused, and nobody is asked. */
  readonly allow?: readonly PermissionKind[];
  readonly relay?: string;
  /** Records and files to begin with, as `exportSaves` gave them. */
  readonly saves?: Uint8Array;
  /** A save state to go on from, as `saveState` gave it. */
  readonly state?: Uint8Array;
}

export interface Message {
  readonly stream: 'out' | 'err';
  text: string;
}

export interface RunReport {
  /** How many times the screen was painted or flushed. */
  readonly frames: number;
  readonly exited: boolean;
  /** The stack trace of each exception that the app did not catch. */
  readonly uncaught: readonly string[];
  /** The classes and members that execution reached and the runtime lacks. */
  readonly missing: readonly string[];
}
