import { element } from '../dom.ts';

/** The tilt at the pad's rim. A drag beyond it goes on until the phone stands on its edge. */
const RIM_DEGREES = 45;
const MAX_DEGREES = 90;
const KEY_DEGREES = 20;
const ARROWS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];

/**
 * A dish with a ball in it. Dragging, or holding the arrow keys, tips the phone so that the ball
 * would roll that way. Letting go levels it.
 */
export function createTiltPad(onTilt: (right: number, down: number) => void): HTMLElement {
  const pad = element(
    'div',
    { class: 'pad', tabindex: '0', role: 'application', 'aria-label': 'Tilt pad' },
    element('div', { class: 'ball' }),
  );
  pad.title = 'Drag to tilt the phone';

  const tilt = (right: number, down: number): void => {
    const degrees = Math.hypot(right, down);
    const shown = 1 / Math.max(RIM_DEGREES, degrees);
    pad.style.setProperty('--x', String(right * shown));
    pad.style.setProperty('--y', String(down * shown));
    pad.classList.toggle('tilted', degrees > 0);
    const allowed = MAX_DEGREES / Math.max(MAX_DEGREES, degrees);
    onTilt(right * allowed, down * allowed);
  };
  followPointer(pad, tilt);
  followArrowKeys(pad, tilt);
  return pad;
}

function followPointer(pad: HTMLElement, tilt: (right: number, down: number) => void): void {
  const follow = ({ pointerId, clientX, clientY }: PointerEvent): void => {
    if (!pad.hasPointerCapture(pointerId)) return;
    const { left, top, width } = pad.getBoundingClientRect();
    const radius = width / 2;
    const degreesAt = (offset: number): number => ((offset - radius) / radius) * RIM_DEGREES;
    tilt(degreesAt(clientX - left), degreesAt(clientY - top));
  };
  pad.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    pad.setPointerCapture(event.pointerId);
    follow(event);
  });
  pad.addEventListener('pointermove', follow);
  pad.addEventListener('lostpointercapture', () => tilt(0, 0));
}

function followArrowKeys(pad: HTMLElement, tilt: (right: number, down: number) => void): void {
  const held = new Set<string>();
  const degreesOf = (key: string): number => (held.has(key) ? KEY_DEGREES : 0);
  const follow = (event: KeyboardEvent): void => {
    if (!ARROWS.includes(event.key)) return;
    event.preventDefault();
    if (event.type === 'keydown') held.add(event.key);
    else held.delete(event.key);
    tilt(
      degreesOf('ArrowRight') - degreesOf('ArrowLeft'),
      degreesOf('ArrowDown') - degreesOf('ArrowUp'),
    );
  };
  pad.addEventListener('keydown', follow);
  pad.addEventListener('keyup', follow);
  pad.addEventListener('blur', () => {
    held.clear();
    tilt(0, 0);
  });
}
