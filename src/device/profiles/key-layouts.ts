import type { Profile } from '../profile.ts';

type KeyCodes = Profile['keyCodes'];
type Pad = readonly [up: number, down: number, left: number, right: number, fire: number];
type SoftKeys = readonly [left: number, right: number];

/** MIDP fixes the codes of these keys, and leaves the others to each maker. */
const TELEPHONE_KEYS = {
  NUM0: 48,
  NUM1: 49,
  NUM2: 50,
  NUM3: 51,
  NUM4: 52,
  NUM5: 53,
  NUM6: 54,
  NUM7: 55,
  NUM8: 56,
  NUM9: 57,
  STAR: 42,
  POUND: 35,
};
const COMMON_PAD: Pad = [-1, -2, -3, -4, -5];

function layout([UP, DOWN, LEFT, RIGHT, FIRE]: Pad, [SOFT1, SOFT2]: SoftKeys): KeyCodes {
  return { UP, DOWN, LEFT, RIGHT, FIRE, SOFT1, SOFT2, ...TELEPHONE_KEYS };
}

export const KEY_LAYOUTS = {
  common: layout(COMMON_PAD, [-6, -7]),
  siemens: layout([-59, -60, -61, -62, -26], [-1, -4]),
  motorola: layout([-1, -6, -2, -5, -20], [-21, -22]),
  motorolaV300: layout([1, 6, 2, 5, 20], [21, 22]),
  motorolaV8: layout(COMMON_PAD, [-21, -22]),
  motorolaIden: layout([-10, -11, -13, -14, -23], [-20, -21]),
  lg: layout(COMMON_PAD, [-202, -203]),
  sagem: layout(COMMON_PAD, [-7, -6]),
};
