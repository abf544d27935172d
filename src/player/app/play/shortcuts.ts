import type { Shortcut } from '../stored/settings.ts';
import { USER_SLOTS } from '../stored/slots.ts';
import type { Stage } from './stage.ts';

const FAST_FORWARD_SPEED = 4;
const [QUICK_SLOT] = USER_SLOTS;

/** Does what a shortcut stands for. Returns what to do when its key is let go, if anything. */
function press(stage: Stage, shortcut: Shortcut): (() => void) | void {
  const { notices } = stage.around;
  switch (shortcut) {
    case 'rewind': {
      const rewind = stage.states.value?.rewind;
      rewind?.begin();
      return () => rewind?.end();
    }
    case 'fastForward': {
      const before = stage.speed.value;
      stage.speed.value = FAST_FORWARD_SPEED;
      return () => (stage.speed.value = before);
    }
    case 'pause':
      stage.paused.value = !stage.paused.value;
      return;
    case 'save':
    case 'load':
      return notices.attempt(stage.requireStates().then((states) => states[shortcut](QUICK_SLOT)));
  }
}

function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches('input, textarea');
}

/** Takes the page's own keys before the phone sees them, while the phone has the focus. */
export function listenToShortcuts(stage: Stage): void {
  const held = new Map<string, (() => void) | void>();
  const release = (code: string): void => {
    held.get(code)?.();
    held.delete(code);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const shortcut = stage.settings.value.shortcuts[event.code];
    if (shortcut === undefined || isTyping(event)) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    if (!held.has(event.code)) held.set(event.code, press(stage, shortcut));
  };
  stage.player.addEventListener('keydown', onKeyDown, { capture: true });
  addEventListener('keyup', (event) => release(event.code), { capture: true });
  addEventListener('blur', () => [...held.keys()].forEach(release));
}
