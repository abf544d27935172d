import type { KeyName } from '../../device/keys.ts';
import type { Controls } from './controls.ts';
import { arrowsTowards, withDiagonals } from './directions.ts';
import type { InputTarget } from './input-target.ts';

/** How far the stick must lean, of 1. */
const DEAD_ZONE = 0.5;

/** The players that listen. The first gets the gamepads, unless another has had the focus. */
const players = new Set<HTMLElement>();
let lastFocused: WeakRef<HTMLElement> | undefined;

function ownerOfGamepads(): HTMLElement | undefined {
  const focused = lastFocused?.deref();
  const [first] = players;
  return focused !== undefined && players.has(focused) ? focused : first;
}

export function keysOfGamepad(
  { axes, buttons }: Pick<Gamepad, 'axes' | 'buttons'>,
  controls: Controls,
): readonly KeyName[] {
  const keys = buttons.flatMap(({ pressed }, index) => (pressed && controls.gamepad[index]) || []);
  const [x = 0, y = 0] = axes;
  if (Math.hypot(x, y) > DEAD_ZONE) keys.push(...arrowsTowards(x, y));
  return withDiagonals(keys, controls.diagonals.gamepad);
}

export function connectedGamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((gamepad) => gamepad !== null);
  } catch {
    // An insecure page or a frame without the permission has none.
    return [];
  }
}

/** Polls only while a gamepad is connected, so that an idle page has no timer. */
export function listenToGamepads(area: HTMLElement, target: InputTarget): void {
  const { signal } = target;
  let request: number | undefined;

  const poll = (): void => {
    const gamepads = connectedGamepads();
    const isOurs = ownerOfGamepads() === area && document.hasFocus();
    const keys = isOurs ? gamepads.flatMap((pad) => keysOfGamepad(pad, target.controls())) : [];
    target.keys.hold(poll, keys);
    request = gamepads.length > 0 ? requestAnimationFrame(poll) : undefined;
  };
  const startPolling = (): void => {
    if (request === undefined) poll();
  };
  const claim = (): void => {
    lastFocused = new WeakRef(area);
  };

  area.addEventListener('focusin', claim, { signal });
  window.addEventListener('gamepadconnected', startPolling, { signal });
  signal.addEventListener('abort', () => {
    players.delete(area);
    if (request !== undefined) cancelAnimationFrame(request);
  });
  players.add(area);
  if (area.matches(':focus-within')) claim();
  startPolling();
}
