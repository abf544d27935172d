import type { ScreenSize } from '../device/profile.ts';
import {
  MAX_SCREEN_SIDE,
  MIN_SCREEN_SIDE,
  parseScreenSize,
} from '../device/profiles/screen-size.ts';
import { RefusalError, type Suite } from '../suite/suite.ts';

/** What the user asks for, as it is written in an attribute or an option. */
export interface PhoneChoice {
  /** The name of a profile. By default it is detected from the app. */
  readonly profile?: string;
  /** A size such as `240x320`. By default it is detected from the app. */
  readonly screen?: string;
  /** Which of the suite's MIDlets to start, counted from 1. */
  readonly midlet?: number;
}

export function requireScreenSize(text: string): ScreenSize {
  const size = parseScreenSize(text);
  if (size !== undefined) return size;
  throw new RefusalError(
    `"${text}" is not a screen size. Write it like 240x320, with sides from ${MIN_SCREEN_SIDE} to ${MAX_SCREEN_SIDE}.`,
  );
}

/** The index in `suite.midlets` of the MIDlet with this number. */
export function midletIndexOf(suite: Suite, number = 1): number {
  if (suite.midlets[number - 1] !== undefined) return number - 1;
  const list = suite.midlets.map(({ name }, index) => `${index + 1} (${name})`).join(', ');
  throw new RefusalError(`There is no MIDlet ${number} in ${suite.name}. It has ${list}.`);
}
