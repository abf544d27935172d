import { vibrateDevice } from '../browser/user-interface/vibration.ts';
import type { KeyName } from '../device/keys.ts';
import { element } from './dom.ts';
import { arrowsTowards, withDiagonals } from './input/directions.ts';
import type { InputTarget } from './input/input-target.ts';

const DIGITS: readonly (readonly [KeyName, string, string])[] = [
  ['NUM1', '1', ''],
  ['NUM2', '2', 'abc'],
  ['NUM3', '3', 'def'],
  ['NUM4', '4', 'ghi'],
  ['NUM5', '5', 'jkl'],
  ['NUM6', '6', 'mno'],
  ['NUM7', '7', 'pqrs'],
  ['NUM8', '8', 'tuv'],
  ['NUM9', '9', 'wxyz'],
  ['STAR', '*', ''],
  ['NUM0', '0', ''],
  ['POUND', '#', ''],
];

/** Distances from the middle of the direction pad, in radii. A thumb may drift past its rim. */
const FIRE_RADIUS = 0.36;
const DRIFT_RADIUS = 1.8;
/** How far outside a key a finger still presses it, so that there are no gaps to fall into. */
const KEY_MARGIN = 5;
const HAPTIC_MS = 8;

/** The on-screen keys, in two wings that lie under the screen or on either side of it. */
export class Keypad {
  readonly wings: readonly HTMLElement[];
  private readonly buttons = new Map<KeyName, HTMLElement>();
  private readonly pad: HTMLElement;

  constructor() {
    this.pad = element(
      'div',
      { class: 'pad' },
      this.createKey('UP', 'Up'),
      this.createKey('LEFT', 'Left'),
      this.createKey('FIRE', 'Select'),
      this.createKey('RIGHT', 'Right'),
      this.createKey('DOWN', 'Down'),
    );
    const digits = element(
      'div',
      { class: 'digits' },
      ...DIGITS.map(([key, label, letters]) => {
        const made = this.createKey(key, label);
        made.append(label);
        made.dataset.letters = letters;
        return made;
      }),
    );
    this.wings = [
      element('div', { class: 'wing left' }, this.createKey('SOFT1', 'Left soft key'), this.pad),
      element('div', { class: 'wing right' }, this.createKey('SOFT2', 'Right soft key'), digits),
    ];
    for (const wing of this.wings) {
      wing.addEventListener('contextmenu', (event) => event.preventDefault());
    }
  }

  show(key: KeyName, down: boolean): void {
    this.buttons.get(key)?.classList.toggle('down', down);
  }

  /** Follows every finger. `tap` serves screen readers, which click without pointing. */
  listen(target: InputTarget, tap: (key: KeyName) => void): void {
    const { signal, keys } = target;
    /** For each finger that is down, whether it has been steering since it was last on a key. */
    const fingers = new Map<number, boolean>();

    const follow = (event: PointerEvent): void => {
      const { diagonals, haptics } = target.controls();
      const onKey = this.keyAt(event);
      const steering = onKey === undefined && fingers.get(event.pointerId) === true;
      const onPad = onKey ? [] : this.padKeysAt(event, steering);
      fingers.set(event.pointerId, steering || onPad.some((key) => key !== 'FIRE'));
      const held = onKey ? [onKey] : withDiagonals(onPad, diagonals.keypad);
      const isNewPress = keys.hold(event.pointerId, held);
      if (isNewPress && haptics && event.pointerType === 'touch') vibrateDevice(HAPTIC_MS);
    };
    const lift = (pointerId: number): void => {
      fingers.delete(pointerId);
      keys.hold(pointerId, []);
    };

    for (const wing of this.wings) {
      const onDown = (event: PointerEvent): void => {
        if (event.button !== 0) return;
        wing.setPointerCapture(event.pointerId);
        follow(event);
      };
      const onMove = (event: PointerEvent): void => {
        if (fingers.has(event.pointerId)) follow(event);
      };
      wing.addEventListener('pointerdown', onDown, { signal });
      wing.addEventListener('pointermove', onMove, { signal });
      for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
        wing.addEventListener(type, (event) => lift(event.pointerId), { signal });
      }
    }
    for (const [key, button] of this.buttons) {
      button.addEventListener('click', (event) => event.detail === 0 && tap(key), { signal });
    }
    window.addEventListener('blur', () => [...fingers.keys()].forEach(lift), { signal });
  }

  private createKey(key: KeyName, label: string): HTMLElement {
    const made = element('div', { role: 'button', 'aria-label': label, 'data-key': key });
    this.buttons.set(key, made);
    return made;
  }

  private keyAt({ clientX: x, clientY: y }: PointerEvent): KeyName | undefined {
    for (const [key, button] of this.buttons) {
      if (button.parentElement === this.pad) continue;
      const { left, right, top, bottom } = button.getBoundingClientRect();
      if (Math.max(left - x, x - right, top - y, y - bottom) <= KEY_MARGIN) return key;
    }
    return undefined;
  }

  private padKeysAt({ clientX, clientY }: PointerEvent, steering: boolean): KeyName[] {
    const box = this.pad.getBoundingClientRect();
    const radius = box.width / 2;
    const x = clientX - box.left - radius;
    const y = clientY - box.top - radius;
    const distance = Math.hypot(x, y);
    if (distance < radius * FIRE_RADIUS) {
      // A thumb that crosses the middle on its way to the other side does not mean to fire.
      return steering ? [] : ['FIRE'];
    }
    const reach = steering ? radius * DRIFT_RADIUS : radius + KEY_MARGIN;
    return distance <= reach ? arrowsTowards(x, y) : [];
  }
}
