import type { Resumption } from '../../../api/state/resume.ts';
import { openApp, type App } from '../../../browser/app.ts';
import {
  canCapture,
  captureState,
  checkStateFits,
  decodeState,
  encodeState,
  type MachineState,
} from '../../../browser/states.ts';
import { encodePng } from '../../../codecs/png-encoder.ts';
import { RefusalError } from '../../../suite/suite.ts';
import type { Notice } from '../notices.ts';
import { AUTO_SLOT } from '../stored/slots.ts';
import { Rewind } from './rewind.ts';
import type { ChosenApp, Stage } from './stage.ts';

/** How often the place is kept during play, against a crash or a flat battery. */
const KEEP_INTERVAL_MS = 60_000;
/** A phone that is fetching a font or a package cannot be saved, but soon can. */
const PATIENCE = { attempts: 40, intervalMs: 50 };

/** Saving and loading for the jar that is playing. */
export class SaveStates {
  readonly rewind: Rewind;
  private readonly stage: Stage;
  private readonly app: ChosenApp;
  private keptAt = performance.now();
  /** The app's time when its place was last kept, so that a paused app is not written again. */
  private keptTime: number | undefined;
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(stage: Stage, app: ChosenApp) {
    this.stage = stage;
    this.app = app;
    this.rewind = new Rewind(stage, (state) => this.goBackTo(state));
  }

  async save(slot: string): Promise<void> {
    const { slots, notices } = this.stage.around;
    const { id } = this.app;
    const state = await this.captureSoon();
    const [cards, file] = await Promise.all([slots.list(id), slots.read(id, slot)]);
    await this.write(slot, state);

    const card = cards.get(slot);
    const undo = () => notices.attempt(slots.write(id, slot, card!, file!));
    notices.tell(`Saved to slot ${slot}.`, card && { label: 'Undo', run: undo });
  }

  async load(slot: string): Promise<void> {
    const file = await this.stage.around.slots.read(this.app.id, slot);
    if (file === undefined) throw new RefusalError(`Slot ${slot} is empty.`);
    await this.loadFile(file);
  }

  /** If the state is refused, the app goes on as it was. */
  async loadFile(file: Uint8Array): Promise<void> {
    const state = decodeState(file);
    const app = await this.openedApp();
    checkStateFits(state, app.suite);
    const before = this.captureNow();
    this.rewind.clear();
    try {
      await this.resume(app, { state, onNewerRecords: () => this.askAboutRecords() });
    } catch (error) {
      await (before ? this.goBackTo(before) : this.stage.restart());
      throw error;
    }
    this.stage.around.notices.tell('State loaded.', before && this.undoTo(before));
  }

  async resumeLeftOff(app: App, file: Uint8Array): Promise<void> {
    const { stage } = this;
    const { notices } = stage.around;
    const state = decodeState(file);
    await this.resume(app, { state, onNewerRecords: () => this.askAboutRecords() });
    if (stage.app.value !== this.app) return;
    const restart = (): void => notices.attempt(stage.restart());
    notices.tell('Resumed where you left off.', { label: 'Restart', run: restart });
  }

  /** Moves the app, as it is, to a new session with the current settings. */
  async reopen(): Promise<void> {
    await this.lastChange;
    await this.goBackTo(await this.captureSoon());
  }

  /** Saves where the user is, if that is wanted and can be done. Returns whether it is kept. */
  keepPlace(): boolean {
    const { settings, session, player, around } = this.stage;
    this.keptAt = performance.now();
    // An app that has stopped with an error would come back stuck, and without the explanation.
    if (!settings.value.resume || player.core.pauses.has('message')) return false;
    const time = session.value?.device.clock.now();
    if (time !== undefined && time === this.keptTime) return true;

    const state = this.captureNow();
    if (state === undefined) return false;
    this.keptTime = time;
    around.notices.attempt(this.write(AUTO_SLOT, state));
    return true;
  }

  /** Returns whether the app will go on from here when it is next opened. */
  leave(): boolean {
    this.rewind.clear();
    const isKept = this.keepPlace();
    if (!isKept && this.stage.session.value !== undefined) this.forgetPlace();
    return isKept;
  }

  noteFrame(): void {
    this.rewind.noteFrame();
    if (performance.now() < this.keptAt + KEEP_INTERVAL_MS) return;
    this.keptAt = performance.now();
    setTimeout(() => this.stage.app.value === this.app && this.keepPlace());
  }

  noteRestart(): void {
    const before = this.captureNow();
    this.noteExit();
    if (before) this.stage.around.notices.tell('Restarted.', this.undoTo(before));
  }

  noteExit(): void {
    this.rewind.clear();
    this.forgetPlace();
  }

  private forgetPlace(): void {
    const { slots, notices } = this.stage.around;
    this.keptTime = undefined;
    notices.attempt(slots.remove(this.app.id, AUTO_SLOT));
  }

  private undoTo(state: MachineState): Notice['action'] {
    const run = (): void => {
      this.rewind.clear();
      this.stage.around.notices.attempt(this.goBackTo(state));
    };
    return { label: 'Undo', run };
  }

  /** For a moment of this same visit. The app's records stay as they are, so nothing is asked. */
  private async goBackTo(state: MachineState): Promise<void> {
    await this.resume(await this.openedApp(), { state });
  }

  private resume(app: App, resumption: Resumption): Promise<void> {
    const { stage } = this;
    const change = this.lastChange.then(async () => {
      if (stage.app.value !== this.app) return;
      stage.session.value = undefined;
      await stage.player.core.resume(app, resumption);
    });
    // The caller hears of a failure, and later changes go ahead.
    this.lastChange = change.catch(() => undefined);
    return change;
  }

  private async openedApp(): Promise<App> {
    return this.stage.session.value?.app ?? openApp(this.app.source);
  }

  private async askAboutRecords(): Promise<'keep' | 'restore'> {
    const answer = await this.stage.around.notices.ask({
      title: 'Keep the newer saves?',
      text: `${this.app.name}’s own saves, such as levels and scores, have changed since this state was made.`,
      answers: ['Keep the newer saves', 'Go back to the state’s'],
    });
    return answer === 0 ? 'keep' : 'restore';
  }

  private captureNow(): MachineState | undefined {
    const session = this.stage.player.core.playback?.session;
    return session !== undefined && canCapture(session) ? captureState(session) : undefined;
  }

  private async captureSoon(): Promise<MachineState> {
    for (let attempt = 0; attempt < PATIENCE.attempts; attempt++) {
      if (this.stage.app.value !== this.app) break;
      const state = this.captureNow();
      if (state !== undefined) return state;
      await new Promise((resolve) => setTimeout(resolve, PATIENCE.intervalMs));
    }
    throw new RefusalError(`${this.app.name} is not running, so there is nothing to save.`);
  }

  private write(slot: string, state: MachineState): Promise<void> {
    const thumbnail = encodePng({ ...state.header.screen, pixels: state.pixels });
    const card = { savedAt: Date.now(), thumbnail };
    // Compressing would stall the game, and the browser does it anyway.
    const file = encodeState(state, { compress: false });
    return this.stage.around.slots.write(this.app.id, slot, card, file);
  }
}
