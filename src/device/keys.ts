/** The keys of a phone, by the names that the command line and the player use. */
export const KEY_NAMES = [
  'UP',
  'DOWN',
  'LEFT',
  'RIGHT',
  'FIRE',
  'SOFT1',
  'SOFT2',
  'NUM0',
  'NUM1',
  'NUM2',
  'NUM3',
  'NUM4',
  'NUM5',
  'NUM6',
  'NUM7',
  'NUM8',
  'NUM9',
  'STAR',
  'POUND',
] as const;

export type KeyName = (typeof KEY_NAMES)[number];

export function isKeyName(name: string): name is KeyName {
  return (KEY_NAMES as readonly string[]).includes(name);
}

/** How long a scripted press lasts: enough for a game that polls its keys, too short for a repeat. */
export const KEY_HOLD_MS = 100;
