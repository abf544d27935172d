import type { PhoneInput } from '../../api/lcdui/input.ts';
import type { KeyName } from '../../device/keys.ts';
import { withDiagonals } from './directions.ts';
import type { InputTarget } from './input-target.ts';

/** Keys that are known by what they type, wherever the keyboard's layout puts them. */
const BY_CHARACTER: Readonly<Record<string, KeyName>> = { '*': 'STAR', '#': 'POUND' };

/** The player's messages and the app's text field handle their own keys. */
function isForControl({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches('button, a, summary, input, textarea');
}

/** Listens while the focus is inside `area`, so that the rest of the page keeps its keys. */
export function listenToKeyboard(area: HTMLElement, input: PhoneInput, target: InputTarget): void {
  const { signal } = target;
  const pressed = new Map<string, KeyName>();
  const update = (): void => {
    const diagonals = target.controls().diagonals.keyboard;
    target.keys.hold(pressed, withDiagonals([...pressed.values()], diagonals));
  };
  const releaseAll = (): void => {
    pressed.clear();
    update();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    // macOS sends no `keyup` for a key that is let go while Command is down.
    if (event.metaKey) releaseAll();
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (isForControl(event)) return;

    const key = BY_CHARACTER[event.key] ?? target.controls().keyboard[event.code];
    if (key !== undefined) {
      event.preventDefault();
      pressed.set(event.code, key);
      update();
    } else if (event.key.length === 1) {
      input.typeCharacter(event.key);
    }
  };
  const onKeyUp = (event: KeyboardEvent): void => {
    if (pressed.delete(event.code)) update();
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (!(relatedTarget instanceof Node && area.contains(relatedTarget))) releaseAll();
  };

  area.addEventListener('keydown', onKeyDown, { signal });
  window.addEventListener('keyup', onKeyUp, { signal, capture: true });
  area.addEventListener('focusout', onFocusOut, { signal });
  window.addEventListener('blur', releaseAll, { signal });
}
