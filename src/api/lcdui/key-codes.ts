import { currentDevice } from '../../device/current-device.ts';
import { KEY_NAMES, type KeyName } from '../../device/keys.ts';
import { checkArgument } from './checks.ts';

export const GAME_ACTIONS = {
  UP: 1,
  LEFT: 2,
  RIGHT: 5,
  DOWN: 6,
  FIRE: 8,
  GAME_A: 9,
  GAME_B: 10,
  GAME_C: 11,
  GAME_D: 12,
} as const;

const ACTION_OF_KEY: Partial<Record<KeyName, keyof typeof GAME_ACTIONS>> = {
  UP: 'UP',
  DOWN: 'DOWN',
  LEFT: 'LEFT',
  RIGHT: 'RIGHT',
  FIRE: 'FIRE',
  NUM2: 'UP',
  NUM8: 'DOWN',
  NUM4: 'LEFT',
  NUM6: 'RIGHT',
  NUM5: 'FIRE',
  NUM1: 'GAME_A',
  NUM3: 'GAME_B',
  NUM7: 'GAME_C',
  NUM9: 'GAME_D',
};

export function keyCodeOf(key: KeyName): number {
  return currentDevice().profile.keyCodes[key];
}

export function actionNameOf(key: KeyName): keyof typeof GAME_ACTIONS | undefined {
  return ACTION_OF_KEY[key];
}

export function gameActionOfKey(key: KeyName): number {
  const name = ACTION_OF_KEY[key];
  return name === undefined ? 0 : GAME_ACTIONS[name];
}

function keyWithCode(code: number): KeyName | undefined {
  const { keyCodes } = currentDevice().profile;
  return KEY_NAMES.find((key) => keyCodes[key] === code);
}

/** Never throws: games ask about 0, and about the codes of other vendors' phones. */
export function gameActionOfCode(code: number): number {
  const key = keyWithCode(code);
  return key === undefined ? 0 : gameActionOfKey(key);
}

export function codeOfGameAction(action: number): number {
  const key = KEY_NAMES.find((name) => gameActionOfKey(name) === action);
  checkArgument(action !== 0 && key !== undefined, 'game action', action);
  return keyCodeOf(key!);
}

export function nameOfCode(code: number): string {
  const key = keyWithCode(code);
  if (key === 'FIRE') return 'SELECT';
  if (key !== undefined && !/^(NUM|STAR|POUND)/.test(key)) return key;
  checkArgument(code > 0 && code <= 0xffff, 'key code', code);
  const character = String.fromCharCode(code);
  return character === ' ' ? 'SPACE' : character;
}
