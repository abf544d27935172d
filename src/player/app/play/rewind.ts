import { pictureOf, Rewinder, type MachineState } from '../../../browser/states.ts';
import { Watched } from '../watched.ts';
import type { Stage } from './stage.ts';

/** How long each earlier picture is shown. The first stays longer, so that a tap is one step. */
const FIRST_STEP_MS = 450;
const STEP_MS = 250;
/** A moment that is nearer than this is no step back. In app time. */
const LEAST_STEP_MS = 400;

interface Hold {
  /** The app time at which the key went down. */
  readonly from: number;
  state?: MachineState;
  timer?: ReturnType<typeof setTimeout>;
}

/** Shows the app's past, backwards, while a key is held, and goes on from where it is let go. */
export class Rewind {
  /** How far back the picture is, while the key is held. */
  readonly seconds = new Watched<number | undefined>(undefined);
  private readonly rewinder = new Rewinder();
  private readonly stage: Stage;
  private readonly resume: (state: MachineState) => Promise<void>;
  private hold: Hold | undefined;

  constructor(stage: Stage, resume: (state: MachineState) => Promise<void>) {
    this.stage = stage;
    this.resume = resume;
  }

  noteFrame(): void {
    const device = this.stage.session.value?.device;
    if (device === undefined) return;
    // "Start again" in the player's own message begins a new life, whose clock is behind.
    const isNewLife = device.clock.time < (this.rewinder.states.at(-1)?.header.time ?? 0);
    if (isNewLife || !this.stage.settings.value.rewind) this.rewinder.clear();
    else this.rewinder.noteFrame(device);
  }

  begin(): void {
    const device = this.stage.session.value?.device;
    if (device === undefined || this.hold !== undefined) return;
    this.stage.player.core.setPaused('rewinding', true);
    this.hold = { from: device.clock.now() };
    this.seconds.value = 0;
    this.step(this.hold, FIRST_STEP_MS);
  }

  end(): void {
    const state = this.hold?.state;
    if (state !== undefined) {
      this.rewinder.rewindTo(state);
      this.stage.around.notices.attempt(this.resume(state).finally(() => this.unpause()));
    }
    this.letGo();
    if (state === undefined) this.unpause();
  }

  clear(): void {
    this.rewinder.clear();
    this.letGo();
    this.unpause();
  }

  private step(hold: Hold, showFor: number): void {
    const before = hold.state?.header.time ?? hold.from - LEAST_STEP_MS;
    const state = this.rewinder.states.findLast(({ header }) => header.time < before);
    if (state === undefined) return;
    hold.state = state;
    this.stage.session.value?.view.present(pictureOf(state));
    this.seconds.value = Math.ceil((hold.from - state.header.time) / 1000);
    hold.timer = setTimeout(() => this.step(hold, STEP_MS), showFor);
  }

  private letGo(): void {
    clearTimeout(this.hold?.timer);
    this.hold = undefined;
    this.seconds.value = undefined;
  }

  private unpause(): void {
    if (this.hold === undefined) this.stage.player.core.setPaused('rewinding', false);
  }
}
