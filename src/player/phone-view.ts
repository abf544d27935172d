import type { ScreenSize } from '../device/profile.ts';
import { element } from './dom.ts';
import keypadStyles from './keypad.css?inline';
import { Keypad } from './keypad.ts';
import { DOCK_ROOM, GAP, layOut, layOutWithDock, naturalSize, type Scale } from './layout.ts';
import messageStyles from './messages.css?inline';
import { Messages } from './messages.ts';
import phoneStyles from './phone.css?inline';

let styleSheet: CSSStyleSheet | undefined;

/** A constructed sheet needs no `unsafe-inline`, and all players share it. */
function sharedStyleSheet(): CSSStyleSheet {
  if (styleSheet === undefined) {
    styleSheet = new CSSStyleSheet();
    styleSheet.replaceSync(phoneStyles + keypadStyles + messageStyles);
  }
  return styleSheet;
}

export interface Appearance {
  readonly screen: ScreenSize;
  readonly keypad: boolean;
  readonly scale: Scale;
}

/** The phone that the user sees: a body, a screen, a keypad and the player's messages. */
export class PhoneView {
  readonly keypad = new Keypad();
  readonly messages = new Messages(() => this.phone.focus({ preventScroll: true }));
  /** The box that a session fills. */
  readonly screen = element('div', { class: 'screen' });
  /** Takes the focus, and with it the keyboard. */
  readonly phone = element(
    'div',
    { class: 'phone', part: 'phone', tabindex: '0', role: 'application', 'aria-label': 'Phone' },
    element('div', { class: 'window', part: 'screen' }, this.screen, this.messages.element),
    ...this.keypad.wings,
  );
  private readonly stage = element('div', { class: 'stage' }, this.phone);
  private readonly sizer = element('div', { class: 'sizer' });
  private readonly resizes = new ResizeObserver(() => {
    this.isMeasured = true;
    this.layOut();
  });
  /** Until the browser has laid out the page by itself, asking for a size would force it to. */
  private isMeasured = false;
  private docked: HTMLElement | undefined;
  private appearance: Appearance = { screen: { width: 240, height: 320 }, keypad: true, scale: 1 };

  constructor(root: ShadowRoot) {
    root.adoptedStyleSheets = [sharedStyleSheet()];
    root.append(this.sizer, this.stage);
    this.stage.style.setProperty('--gap', `${GAP}px`);
    // A press on the keypad must leave the focus in the app's text field, if it is there.
    for (const wing of this.keypad.wings) {
      wing.addEventListener('mousedown', (event) => {
        if (this.phone.matches(':focus-within')) event.preventDefault();
      });
    }
  }

  connect(): void {
    this.resizes.observe(this.stage);
  }

  disconnect(): void {
    this.resizes.disconnect();
  }

  change(changes: Partial<Appearance>): void {
    this.appearance = { ...this.appearance, ...changes };
    const { width, height } = naturalSize({ ...this.appearance, pixelRatio: 1 });
    setSize(this.sizer, 'natural', { width: width + (this.docked ? DOCK_ROOM : 0), height });
    if (this.isMeasured) this.layOut();
  }

  /** Gives a panel of further controls room of its own next to the phone, or takes it away. */
  dock(panel: HTMLElement | undefined): void {
    if (panel === this.docked) return;
    this.docked?.remove();
    this.docked = panel;
    if (panel !== undefined) this.stage.append(panel);
    this.change({});
  }

  /** Follows the app's screen, whose size can change with any frame. */
  fitScreen({ width, height }: ScreenSize): void {
    const { screen } = this.appearance;
    if (screen.width !== width || screen.height !== height) {
      this.change({ screen: { width, height } });
    }
  }

  private layOut(): void {
    const box = { width: this.stage.clientWidth, height: this.stage.clientHeight };
    const request = { ...this.appearance, pixelRatio: devicePixelRatio };
    const layout = this.docked ? layOutWithDock(request, box) : layOut(request, box);
    this.stage.dataset.dock = layout.dock ?? 'none';
    this.phone.dataset.shape = layout.shape;
    // Sharp pixels would drop whole rows from a screen that is shown smaller than it is.
    const isShrunk = layout.screen.width * devicePixelRatio < this.appearance.screen.width;
    this.screen.style.imageRendering = isShrunk ? 'auto' : '';
    setSize(this.phone, 'screen', layout.screen);
    setSize(this.phone, 'wing', layout.wing);
  }
}

function setSize({ style }: HTMLElement, name: string, { width, height }: ScreenSize): void {
  style.setProperty(`--${name}-width`, `${width}px`);
  style.setProperty(`--${name}-height`, `${height}px`);
}
