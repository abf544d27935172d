import type { AppSource } from '../browser/app.ts';
import { isKeyName, KEY_NAMES, type KeyName } from '../device/keys.ts';
import { readKeypad, readPhoneChoice, readRelay, readScale } from './attributes.ts';
import { failureToStart } from './failures.ts';
import type { Controls } from './input/controls.ts';
import { PhoneView } from './phone-view.ts';
import type { Playback } from './playback.ts';
import { PlayerCore, type PlayerEvents } from './player-core.ts';

type PlayerListener<K extends keyof PlayerEvents> = (event: CustomEvent<PlayerEvents[K]>) => void;

const LOOK_ATTRIBUTES = ['keypad', 'scale'];

/** `<midlet-player>`: a phone that runs one app. Taking it out of the page frees everything. */
export class MidletPlayer extends HTMLElement {
  static readonly observedAttributes = [
    'src',
    'profile',
    'screen',
    'midlet',
    'relay',
    ...LOOK_ATTRIBUTES,
  ];

  readonly #view = new PhoneView(this.attachShadow({ mode: 'open', delegatesFocus: true }));
  #source: AppSource | undefined;
  #inPage: AbortController | undefined;
  #restarting: Promise<void> | undefined;

  /** @internal For the demo page. */
  readonly core = new PlayerCore({
    view: this.#view,
    prepare: () => {
      this.#applyLook();
      return { ...readPhoneChoice(this), relay: readRelay(this) };
    },
    emit: (type, detail) => this.dispatchEvent(new CustomEvent(type, { detail, cancelable: true })),
  });

  /** How the keyboard, gamepads and the keypad press keys. A change applies at once. */
  get controls(): Controls {
    return this.core.controls;
  }

  set controls(controls: Controls) {
    this.core.controls = controls;
  }

  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(address: string) {
    this.setAttribute('src', address);
  }

  get paused(): boolean {
    return this.core.pauses.has('asked');
  }

  /** Replaces the running app. The outcome is a `start` or an `error` event. */
  load(source: AppSource): Promise<void> {
    this.#source = source;
    return this.#restart();
  }

  pause(): void {
    this.core.setPaused('asked', true);
  }

  resume(): void {
    this.core.setPaused('asked', false);
  }

  /** Presses a key, and resolves once it is let go. */
  press(key: KeyName): Promise<void> {
    return this.#playback().tap(checked(key));
  }

  keyDown(key: KeyName): void {
    this.#playback().keys.hold(key, [checked(key)]);
  }

  keyUp(key: KeyName): void {
    this.core.playback?.keys.hold(checked(key), []);
  }

  /** A PNG of the screen, one pixel per phone pixel. */
  async screenshot(): Promise<Blob> {
    const picture = this.#playback().session.view.picture();
    const { encodeScreenshot } = await import('../browser/screenshot.ts');
    return new Blob([encodeScreenshot(picture)], { type: 'image/png' });
  }

  /** Listens to one of the player's events, with its type. Returns a function that stops it. */
  on<K extends keyof PlayerEvents>(type: K, listener: PlayerListener<K>): () => void {
    const untyped = listener as EventListener;
    this.addEventListener(type as string, untyped);
    return () => this.removeEventListener(type as string, untyped);
  }

  /** @internal */
  connectedCallback(): void {
    this.#inPage = new AbortController();
    const followVisibility = (): void => this.core.setPaused('hidden', document.hidden);
    document.addEventListener('visibilitychange', followVisibility, this.#inPage);
    followVisibility();
    this.#view.connect();
    void this.#restart();
    // In a task of its own, as it makes the browser lay out the page.
    if (this.autofocus) setTimeout(() => this.focus({ preventScroll: true }));
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#inPage?.abort();
    this.#inPage = undefined;
    this.#view.disconnect();
    this.core.switchOff();
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    if (name === 'src') this.#source = after || undefined;
    if (this.#inPage === undefined) return;
    const mayHaveFailed = this.#source !== undefined && this.core.playback === undefined;
    if (LOOK_ATTRIBUTES.includes(name) && !mayHaveFailed) this.#changeLook();
    else void this.#restart();
  }

  /** Waits for the caller to finish, so that several changes in a row make one start. */
  #restart(): Promise<void> {
    this.#restarting ??= Promise.resolve().then(() => {
      this.#restarting = undefined;
      if (this.#inPage === undefined) return;
      if (this.#source !== undefined) return this.core.start(this.#source);
      this.core.switchOff();
      return this.#changeLook();
    });
    return this.#restarting;
  }

  #applyLook(): void {
    this.#view.change({ keypad: readKeypad(this), scale: readScale(this) });
  }

  /** A wrong value is no reason to end a game. */
  #changeLook(): void {
    try {
      this.#applyLook();
    } catch (error) {
      this.#view.messages.notify(failureToStart(error).message);
    }
  }

  #playback(): Playback {
    if (this.core.playback === undefined) throw new Error('No app is running: wait for "start".');
    return this.core.playback;
  }
}

function checked(key: string): KeyName {
  if (isKeyName(key)) return key;
  throw new RangeError(`There is no key "${key}". The keys are ${KEY_NAMES.join(' ')}.`);
}
