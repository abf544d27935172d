/** What the keyboard's keys and the gamepad's buttons are called, and how they are reassigned. */
import { isKeyName, type KeyName } from '../../../device/keys.ts';
import { connectedGamepads } from '../../input/gamepad.ts';
import type { Settings, Shortcut } from '../stored/settings.ts';
import { nameOfCode } from '../ui/key-hints.tsx';

export type Action = KeyName | Shortcut;

export const PHONE_KEYS: Readonly<Record<KeyName, string>> = {
  UP: 'Up',
  DOWN: 'Down',
  LEFT: 'Left',
  RIGHT: 'Right',
  FIRE: 'Select',
  SOFT1: 'Left soft key',
  SOFT2: 'Right soft key',
  NUM1: '1',
  NUM2: '2',
  NUM3: '3',
  NUM4: '4',
  NUM5: '5',
  NUM6: '6',
  NUM7: '7',
  NUM8: '8',
  NUM9: '9',
  NUM0: '0',
  STAR: '*',
  POUND: '#',
};

export const SHORTCUTS: Readonly<Record<Shortcut, string>> = {
  rewind: 'Rewind',
  fastForward: 'Fast-forward',
  pause: 'Pause',
  save: 'Save slot 1',
  load: 'Load slot 1',
};

/** In the order of the standard layout. */
const BUTTON_NAMES = 'A B X Y LB RB LT RT Back Start L3 R3 ↑ ↓ ← → Home'.split(' ');

function without<T>(map: Readonly<Record<string, T>>, code: string): Record<string, T> {
  return Object.fromEntries(Object.entries(map).filter(([each]) => each !== code));
}

/** One of the user's devices. A code is a `KeyboardEvent.code`, or the index of a button. */
export interface Bindings {
  readonly noun: string;
  nameOf(code: string): string;
  actionsOf(settings: Settings): Readonly<Record<string, Action>>;
  /** The changes that give `code` this action alone, or none at all. */
  assign(settings: Settings, code: string, action?: Action): Partial<Settings>;
  /** Reports the next press, or nothing if the user gives up. */
  listen(onPress: (code: string | undefined) => void, signal: AbortSignal): void;
}

export const KEYBOARD: Bindings = {
  noun: 'key',
  nameOf: nameOfCode,
  actionsOf: ({ keyboard, shortcuts }) => ({ ...keyboard, ...shortcuts }),
  assign(settings, code, action) {
    const keyboard = without(settings.keyboard, code);
    const shortcuts = without(settings.shortcuts, code);
    if (action === undefined) return { keyboard, shortcuts };
    if (isKeyName(action)) keyboard[code] = action;
    else shortcuts[code] = action;
    return { keyboard, shortcuts };
  },
  listen(onPress, signal) {
    const onKeyDown = (event: KeyboardEvent): void => {
      // Tab is never taken, as it is the way out of the phone.
      if (event.code === 'Tab') return onPress(undefined);
      event.preventDefault();
      if (!event.repeat) onPress(event.code === 'Escape' ? undefined : event.code);
    };
    addEventListener('keydown', onKeyDown, { capture: true, signal });
  },
};

export const GAMEPAD: Bindings = {
  noun: 'button',
  nameOf: (code) => BUTTON_NAMES[Number(code)] ?? `Button ${code}`,
  actionsOf: ({ gamepad }) => gamepad,
  assign(settings, code, action) {
    const gamepad = without(settings.gamepad, code);
    if (action !== undefined && isKeyName(action)) gamepad[code] = action;
    return { gamepad };
  },
  listen(onPress, signal) {
    const poll = (): void => {
      if (signal.aborted) return;
      const pressed = connectedGamepads()
        .map(({ buttons }) => buttons.findIndex((button) => button.pressed))
        .find((index) => index >= 0);
      if (pressed === undefined) requestAnimationFrame(poll);
      else onPress(String(pressed));
    };
    poll();
    KEYBOARD.listen(() => onPress(undefined), signal);
  },
};
