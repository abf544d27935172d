import type { KeyName } from '../../device/keys.ts';

/** What two directions at once press: 1, 3, 7 or 9, as on a phone, or both arrow keys. */
export type Diagonals = 'digits' | 'arrows';

/** How the user's devices press the phone's keys. Plain data, so that it can be stored. */
export interface Controls {
  /** By `KeyboardEvent.code`. */
  readonly keyboard: Readonly<Record<string, KeyName>>;
  /** By a button's index in the standard gamepad layout. The left stick gives directions. */
  readonly gamepad: Readonly<Record<number, KeyName>>;
  readonly diagonals: Readonly<Record<'keyboard' | 'gamepad' | 'keypad', Diagonals>>;
  /** Whether the on-screen keypad vibrates under a finger. */
  readonly haptics: boolean;
}

export const DEFAULT_CONTROLS: Controls = {
  keyboard: {
    ArrowUp: 'UP',
    ArrowDown: 'DOWN',
    ArrowLeft: 'LEFT',
    ArrowRight: 'RIGHT',
    Enter: 'FIRE',
    NumpadEnter: 'FIRE',
    Space: 'FIRE',
    KeyQ: 'SOFT1',
    F1: 'SOFT1',
    KeyW: 'SOFT2',
    F2: 'SOFT2',
    Escape: 'SOFT2',
    KeyE: 'STAR',
    NumpadMultiply: 'STAR',
    KeyR: 'POUND',
    NumpadDivide: 'POUND',
    Digit0: 'NUM0',
    Digit1: 'NUM1',
    Digit2: 'NUM2',
    Digit3: 'NUM3',
    Digit4: 'NUM4',
    Digit5: 'NUM5',
    Digit6: 'NUM6',
    Digit7: 'NUM7',
    Digit8: 'NUM8',
    Digit9: 'NUM9',
    // By place rather than by label: a phone has 1 at the top, and games steer by place.
    Numpad7: 'NUM1',
    Numpad8: 'NUM2',
    Numpad9: 'NUM3',
    Numpad4: 'NUM4',
    Numpad5: 'NUM5',
    Numpad6: 'NUM6',
    Numpad1: 'NUM7',
    Numpad2: 'NUM8',
    Numpad3: 'NUM9',
    Numpad0: 'NUM0',
  },
  gamepad: {
    0: 'FIRE',
    1: 'NUM0',
    2: 'NUM5',
    3: 'STAR',
    4: 'SOFT1',
    5: 'SOFT2',
    6: 'STAR',
    7: 'POUND',
    8: 'SOFT2',
    9: 'SOFT1',
    12: 'UP',
    13: 'DOWN',
    14: 'LEFT',
    15: 'RIGHT',
  },
  // Fingers overlap as they roll from one arrow key to the next, which must not type a digit.
  diagonals: { keyboard: 'arrows', gamepad: 'digits', keypad: 'digits' },
  haptics: true,
};
