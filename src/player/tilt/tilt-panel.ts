import type { Session } from '../../browser/session.ts';
import { button, element } from '../dom.ts';
import { createTiltPad } from './tilt-pad.ts';
import styles from './tilt-panel.css?inline';

type Control = 'pad' | 'permission' | 'turn';

const styleSheet = new CSSStyleSheet();
styleSheet.replaceSync(styles);

/** The tilt pad, the button that asks iOS for its sensor, and the one that turns the phone. */
export class TiltPanel {
  readonly element = element('div', { part: 'tilt', role: 'group', 'aria-label': 'Movement' });
  private readonly controls: Readonly<Record<Control, HTMLElement>>;

  constructor(session: Session) {
    const accelerometer = session.ports.sensors?.accelerometer;
    this.controls = {
      pad: createTiltPad((right, down) => accelerometer?.tilt(right, down)),
      permission: button('Use motion', () => void accelerometer?.askPermission()),
      turn: button('Turn phone', () => session.rotate()),
    };
    this.controls.permission.className = 'primary';

    const root = this.element.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [styleSheet];
    root.append(...Object.values(this.controls));
    // The keyboard stays with the phone while the mouse is here.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
  }

  show(wanted: Readonly<Record<Control, boolean>>): void {
    for (const [name, control] of Object.entries(this.controls)) {
      control.hidden = !wanted[name as Control];
    }
  }
}
