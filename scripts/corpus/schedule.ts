import type { TimedInput } from '../../src/api/launch/timed-input.ts';
import type { KeyName } from '../../src/device/keys.ts';

/** A stretch of app time that ends with a screenshot. Its inputs are timed from its start. */
export interface Stage {
  readonly duration: number;
  readonly inputs: readonly TimedInput[];
}

/** Long enough for most splash screens. */
const OPENING_MS = 4000;
const KEY_INTERVAL_MS = 700;

/** The soft key comes late, since it may quit. No stage undoes its own moves. */
const KEYS: readonly (readonly KeyName[])[] = [
  ['FIRE', 'NUM5'],
  ['FIRE', 'FIRE', 'NUM5'],
  ['RIGHT', 'UP', 'NUM6', 'RIGHT', 'DOWN'],
  ['SOFT1', 'FIRE', 'NUM2', 'LEFT'],
];

function pressing(keys: readonly KeyName[]): Stage {
  return {
    duration: (keys.length + 1) * KEY_INTERVAL_MS,
    inputs: keys.map((key, index) => ({ at: index * KEY_INTERVAL_MS, key })),
  };
}

/** What every app is put through. */
export const STAGES: readonly Stage[] = [
  { duration: OPENING_MS, inputs: [] },
  ...KEYS.map(pressing),
];

/** How many stages come before the save state. */
export const STAGES_BEFORE_SAVE = 3;
