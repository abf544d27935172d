import type { Resumption } from '../api/state/resume.ts';
import { openApp, type App, type AppSource } from '../browser/app.ts';
import { Line } from '../browser/network/line.ts';
import type { PhoneChoice } from '../browser/phone-choice.ts';
import { Session, type SessionOptions } from '../browser/session.ts';
import type { ObserverPort } from '../device/host.ts';
import { isOneColor } from '../raster/color.ts';
import {
  apiNameOf,
  describeMissing,
  failureOfMissing,
  failureOfUncaught,
  failureToStart,
  type Failure,
} from './failures.ts';
import { DEFAULT_CONTROLS, type Controls } from './input/controls.ts';
import { listenForPanel } from './input/panel-keys.ts';
import type { Action, Panel } from './messages.ts';
import type { PhoneView } from './phone-view.ts';
import { Playback } from './playback.ts';
import { offerTiltPanel } from './tilt/offer.ts';

/** The `detail` of each event of the player. */
export interface PlayerEvents {
  start: { readonly name: string; readonly vendor: string };
  exit: null;
  error: Failure;
  output: { readonly stream: 'out' | 'err'; readonly text: string };
}

export interface PlayerSurroundings {
  readonly view: PhoneView;
  /** Reads the attributes anew. May throw a `RefusalError`. */
  prepare(): Launch;
  /** Returns false if a listener has taken over from the player's own message. */
  emit<K extends keyof PlayerEvents>(type: K, detail: PlayerEvents[K]): boolean;
}

/** How long an app is watched after its first uncaught exception, and the frames that show life. */
const WATCH_MS = 1000;
const LIVELY_FRAMES = 4;
/** How long an app that lacks an API has to show something. */
const BLANK_WATCH_MS = 4000;

type PauseReason = 'asked' | 'hidden' | 'message' | 'covered' | 'rewinding';

type Launch = PhoneChoice & Pick<SessionOptions, 'resume' | 'relay'>;

function isOpen(source: AppSource | App): source is App {
  return typeof source === 'object' && 'suite' in source;
}

/** The life of an app in a player: loading, choosing a MIDlet, running, failing and ending. */
export class PlayerCore {
  controls: Controls = DEFAULT_CONTROLS;
  /** What the page sets in place of attributes. They apply from the next start. */
  settings: Pick<SessionOptions, 'frameInterval' | 'renderer' | 'profile' | 'screen' | 'relay'> =
    {};
  /** What else the page offers when an app has run into an error. */
  remedies: readonly Action[] = [];
  /** Called for each frame, in the middle of the app's turn. */
  onFrame: (() => void) | undefined;
  playback: Playback | undefined;
  readonly pauses = new Set<PauseReason>();
  private readonly around: PlayerSurroundings;
  /** Aborted when its run is over, so that whatever was under way for it is dropped. */
  private run = new AbortController();
  private line = this.createLine();
  /** Set while the app has closed, so that a push can start it again. */
  private wakeUp: ((midlet: number) => void) | undefined;
  private firstFailure: Failure | undefined;
  private failureCount = 0;

  constructor(surroundings: PlayerSurroundings) {
    this.around = surroundings;
  }

  /** Replaces whatever runs. A failure is shown and reported, and never rejects. */
  async start(source: AppSource | App, midlet?: number): Promise<void> {
    this.stop();
    const { signal } = this.run;
    const { messages } = this.around.view;
    const restart = (number?: number): void => void this.start(source, number);
    messages.showLoading();
    try {
      const choice = this.around.prepare();
      const app = isOpen(source) ? source : await openApp(source);
      if (signal.aborted) return;

      midlet ??= choice.midlet;
      if (midlet === undefined && app.suite.midlets.length > 1) {
        this.around.view.fitScreen(app.detectDevice().screen);
        this.showInPlaceOfApp({
          title: app.suite.name,
          actions: app.suite.midlets.map(({ name }, index) => [name, () => restart(index + 1)]),
        });
      } else {
        await this.launch(app, { ...choice, midlet }, restart);
      }
    } catch (error) {
      if (!signal.aborted) this.showFailureToStart(failureToStart(error), restart);
    }
  }

  /** Replaces whatever runs, without a farewell, by a save state. Rejects if that is refused. */
  async resume(app: App, resume: Resumption): Promise<void> {
    this.suspend();
    await this.launch(
      app,
      { relay: this.around.prepare().relay, resume },
      () => void this.start(app),
    );
    this.playback?.session.input.releaseAll();
  }

  /** Stops an app that is to go on from a save state, and so is not told to end. */
  suspend(): void {
    this.playback?.pause();
    void this.playback?.session.dispose();
    this.stop();
  }

  /** Stops the app, and frees the phone's number and the ports of its push registry. */
  switchOff(): void {
    this.stop();
    this.line.hangUp();
    this.line = this.createLine();
  }

  private stop(): void {
    this.wakeUp = undefined;
    this.run.abort();
    this.run = new AbortController();
    this.playback?.pause();
    void this.playback?.session.close();
    this.playback = undefined;
    this.firstFailure = undefined;
    this.failureCount = 0;
    this.pauses.delete('message');
    this.around.view.messages.hide();
    this.around.view.messages.clearNotices();
  }

  setPaused(reason: PauseReason, paused: boolean): void {
    if (paused) this.pauses.add(reason);
    else this.pauses.delete(reason);
    if (this.pauses.size > 0) this.playback?.pause();
    else this.playback?.play();
  }

  private createLine(): Line {
    return new Line((midlet) => this.wakeUp?.(midlet));
  }

  private showInPlaceOfApp(panel: Panel): void {
    const { view } = this.around;
    view.messages.showPanel(panel);
    listenForPanel(view, () => this.controls, this.run.signal);
  }

  private showFailureToStart(failure: Failure, restart: () => void): void {
    const { messages } = this.around.view;
    const { message, report } = failure;
    this.showInPlaceOfApp({
      title: 'This app cannot start',
      text: message,
      report: report === message ? undefined : report,
      actions: [['Try again', restart]],
    });
    if (!this.around.emit('error', failure)) messages.hide();
  }

  private async launch(app: App, choice: Launch, restart: () => void): Promise<void> {
    const { signal } = this.run;
    const { view } = this.around;
    const session: Session = await Session.open(app, {
      ...choice,
      ...this.settings,
      container: view.screen,
      line: this.line,
      observer: this.createObserver(signal, restart),
      onFrame: (screen) => {
        if (signal.aborted) return;
        view.fitScreen(screen);
        this.onFrame?.();
      },
    });
    if (signal.aborted) return session.dispose();

    const { name, vendor } = app.suite;
    view.phone.ariaLabel = name;
    view.fitScreen(session.device.screen);
    view.messages.hide();
    offerTiltPanel(session, view, signal);
    this.playback = new Playback(session, view, () => this.controls);
    this.setPaused('message', false);
    this.around.emit('start', { name, vendor });
  }

  private createObserver(signal: AbortSignal, restart: () => void): ObserverPort {
    const { messages } = this.around.view;
    const namedApis = new Set<string>();
    /** After the app's turn: a listener may remove the player, and the app is in mid-call now. */
    const later = (action: () => void): void =>
      queueMicrotask(() => {
        if (!signal.aborted) action();
      });

    return {
      print: (stream, text) => later(() => this.around.emit('output', { stream, text })),
      notice: (message) => later(() => messages.notify(message)),
      missing: (name) => {
        // Apps probe for vendors' classes all the time, so only a whole API is worth a word.
        const api = apiNameOf(name);
        if (api === undefined || namedApis.has(api)) return;
        namedApis.add(api);
        later(() => this.reportMissingApi(name, restart));
      },
      uncaught: (trace) => later(() => this.reportUncaught(trace, restart)),
      exited: () => later(() => this.showExit(restart)),
    };
  }

  /** An app may catch the error and do without the API, or be left with nothing to show. */
  private reportMissingApi(name: string, restart: () => void): void {
    this.around.view.messages.notify(describeMissing([name]));
    this.watch(BLANK_WATCH_MS, () => {
      const session = this.playback?.session;
      if (session === undefined || this.firstFailure !== undefined) return;
      if (!isOneColor(session.view.picture().data)) return;
      this.showUncaught(failureOfMissing(session.device)!, restart);
    });
  }

  /** Calls `check` later, unless the run is over by then. */
  private watch(milliseconds: number, check: () => void): void {
    const timer = setTimeout(check, milliseconds);
    this.run.signal.addEventListener('abort', () => clearTimeout(timer));
  }

  /** A phone lets a thread die in silence, so an app that plays on gets only a notice. */
  private reportUncaught(trace: string, restart: () => void): void {
    if (this.playback === undefined) return;
    const { device } = this.playback.session;
    const { signal } = this.run;
    const failure = failureOfUncaught(trace, device);
    if (!this.around.emit('error', failure) || signal.aborted) return;

    this.failureCount += 1;
    if (this.firstFailure !== undefined) return;
    this.firstFailure = failure;
    const framesBefore = device.frames;
    this.watch(WATCH_MS, () => {
      const playsOn = device.frames - framesBefore >= LIVELY_FRAMES && this.failureCount === 1;
      if (playsOn) this.around.view.messages.notify('The app ran into an error, and carried on.');
      else this.showUncaught(failure, restart);
    });
  }

  private showUncaught({ message, report }: Failure, restart: () => void): void {
    const { messages } = this.around.view;
    const carryOn = (): void => {
      messages.hide();
      this.setPaused('message', false);
    };
    this.setPaused('message', true);
    messages.clearNotices();
    messages.showPanel({
      title: 'The app ran into an error',
      text: message,
      report,
      actions: [['Carry on', carryOn], ['Start again', restart], ...this.remedies],
    });
  }

  private showExit(restart: () => void): void {
    const device = this.playback?.session.device;
    const gaveUp = device !== undefined && device.clock.now() < BLANK_WATCH_MS;
    const firstFailure = this.firstFailure ?? (gaveUp ? failureOfMissing(device) : undefined);
    const { messages } = this.around.view;
    const app = this.playback?.session.app;
    this.stop();
    this.wakeUp = app && ((midlet) => void this.start(app, midlet));
    this.showInPlaceOfApp({
      title: firstFailure ? 'The app has closed after an error' : 'The app has closed',
      text: firstFailure?.message,
      report: firstFailure?.report,
      actions: [['Start again', restart], ...(firstFailure ? this.remedies : [])],
    });
    if (!this.around.emit('exit', null)) messages.hide();
  }
}
