import type { Session } from '../browser/session.ts';
import type { KeyName } from '../device/keys.ts';
import type { Controls } from './input/controls.ts';
import { listenToGamepads } from './input/gamepad.ts';
import { HeldKeys } from './input/held-keys.ts';
import type { InputTarget } from './input/input-target.ts';
import { listenToKeyboard } from './input/keyboard.ts';
import { listenToTouchScreen } from './input/touch-screen.ts';
import type { PhoneView } from './phone-view.ts';

const TAP_MS = 100;

/** Runs a session and feeds it the user's input. While it stands still, no key is down. */
export class Playback {
  readonly session: Session;
  readonly keys: HeldKeys;
  private readonly view: PhoneView;
  private readonly controls: () => Controls;
  private listeners: AbortController | undefined;

  constructor(session: Session, view: PhoneView, controls: () => Controls) {
    this.session = session;
    this.view = view;
    this.controls = controls;
    this.keys = new HeldKeys((key, down) => {
      view.keypad.show(key, down);
      if (down) session.input.keyDown(key);
      else session.input.keyUp(key);
    });
  }

  play(): void {
    if (this.listeners !== undefined) return;
    this.listeners = new AbortController();
    const { session, view, keys, controls } = this;
    const { signal } = this.listeners;
    const target: InputTarget = { keys, controls, signal };
    listenToKeyboard(view.phone, session.input, target);
    listenToGamepads(view.phone, target);
    listenToTouchScreen(view.screen, session, signal);
    view.keypad.listen(target, (key) => void this.tap(key));
    session.play();
  }

  pause(): void {
    if (this.listeners === undefined) return;
    this.listeners.abort();
    this.listeners = undefined;
    this.keys.releaseAll();
    this.session.pause();
  }

  /** Presses a key and lets it go. */
  async tap(key: KeyName): Promise<void> {
    const source = Symbol(key);
    this.keys.hold(source, [key]);
    await new Promise((resolve) => setTimeout(resolve, TAP_MS));
    this.keys.hold(source, []);
  }
}
