import type { TimedInput } from '../api/launch/timed-input.ts';
import type { ScreenSize } from '../device/profile.ts';

/** What the `case.ts` of a test MIDlet exports by default. */
export interface MidletCase {
  /** A profile's name. If absent, the default profile. */
  readonly profile?: string;
  /** If absent, the profile's usual size. */
  readonly screen?: ScreenSize;
  /** The app time to run for, unless the app exits sooner. One second if absent. */
  readonly duration?: number;
  readonly input?: readonly TimedInput[];
  /** A part of each exception that the app is meant to leave uncaught. */
  readonly uncaught?: readonly string[];
  /** It needs Chromium, so the runner in Node leaves it out. */
  readonly browser?: boolean;
  /** Why it fails today. The test turns red once it passes. */
  readonly knownFailure?: string;
}

export const DEFAULT_DURATION_MS = 1000;
