import type { KeyName } from '../../device/keys.ts';
import type { PhoneView } from '../phone-view.ts';
import type { Controls } from './controls.ts';
import { listenToGamepads } from './gamepad.ts';
import { HeldKeys } from './held-keys.ts';

/** While no app runs, lets the keypad and gamepads work the player's own panel. */
export function listenForPanel(
  view: PhoneView,
  controls: () => Controls,
  signal: AbortSignal,
): void {
  const press = (key: KeyName): void => view.messages.press(key);
  const keys = new HeldKeys((key, down) => {
    view.keypad.show(key, down);
    // As it is let go, so that the app that it starts does not find it held.
    if (!down && !signal.aborted) press(key);
  });
  view.keypad.listen({ keys, controls, signal }, press);
  listenToGamepads(view.phone, { keys, controls, signal });
  signal.addEventListener('abort', () => keys.releaseAll());
}
