import type { Clip } from '../../codecs/sound/clip.ts';
import { clamp } from '../../common/numbers.ts';
import type { Clock } from '../../device/clock.ts';
import { type AudioPort, type Cue, cueAt } from '../../device/ports/audio.ts';
import type { Speaker } from './speaker.ts';
import type { Voice } from './voice.ts';

/** Sounds at once. Beyond this, the oldest falls silent. */
const MAX_SOUNDS = 32;
/** A sound that is ready within this much app time is heard whole; a later one joins in midway. */
const GRACE_MS = 250;

/** What a page may do to a phone's sound. The app notices none of it. */
export interface AudioControls {
  setPaused(isPaused: boolean): void;
  setMuted(isMuted: boolean): void;
  /** From 0 to 1. */
  setVolume(volume: number): void;
  /** The speed of the phone's clock. */
  setSpeed(speed: number): void;
}

interface Sound {
  cue: Cue;
  /** Absent for notes that the app plays directly, which are over once they are interrupted. */
  readonly clock: Clock | undefined;
  voice: Voice | undefined;
}

/**
 * Keeps what should be heard, and has it played whenever it can be. It starts paused, and loads
 * nothing until there is something to hear.
 */
export class BrowserAudio implements AudioPort, AudioControls {
  private readonly notify: (message: string) => void;
  private readonly sounds = new Map<object, Sound>();
  private readonly complaints = new Set<string>();
  private loading: Promise<void> | undefined;
  private speaker: Speaker | undefined;
  private isPaused = true;
  private isMuted = false;
  private volume = 1;
  private speed = 1;

  constructor(notify: (message: string) => void) {
    this.notify = notify;
  }

  prepare(clip: Clip): void {
    this.withSpeaker((speaker) => speaker.prepare(clip));
  }

  play(owner: object, cue: Cue, clock: Clock): void {
    this.sound(this.add(owner, cue, clock));
  }

  sendMidi(owner: object, message: number, cue: Cue): void {
    this.withSpeaker(() => {
      let sound = this.sounds.get(owner);
      if (sound?.voice?.isOver !== false) {
        sound = this.add(owner, { ...cue, passes: 0 }, undefined);
        this.sound(sound);
      }
      sound.voice?.sendMidi(message);
    });
  }

  setGain(owner: object, gain: number): void {
    const sound = this.sounds.get(owner);
    if (sound === undefined) return;
    sound.cue = { ...sound.cue, gain };
    sound.voice?.setGain(gain);
  }

  stop(owner: object): void {
    this.sounds.get(owner)?.voice?.stop();
    this.sounds.delete(owner);
  }

  stopAll(): void {
    for (const owner of this.sounds.keys()) this.stop(owner);
  }

  setPaused(isPaused: boolean): void {
    if (isPaused === this.isPaused) return;
    this.isPaused = isPaused;
    this.restart();
  }

  setMuted(isMuted: boolean): void {
    if (isMuted === this.isMuted) return;
    this.isMuted = isMuted;
    this.restart();
  }

  setSpeed(speed: number): void {
    if (speed === this.speed) return;
    this.speed = speed;
    this.restart();
  }

  setVolume(volume: number): void {
    this.volume = clamp(volume || 0, 0, 1);
    this.speaker?.setVolume(this.volume);
  }

  dispose(): void {
    this.isPaused = true;
    this.stopAll();
    void this.loading?.then(() => this.speaker?.dispose());
  }

  private add(owner: object, cue: Cue, clock: Clock | undefined): Sound {
    this.stop(owner);
    for (const [other, sound] of this.sounds) {
      if (sound.voice?.isOver ?? !timelyCue(sound)) this.stop(other);
    }
    const [oldest] = this.sounds.keys();
    if (oldest !== undefined && this.sounds.size >= MAX_SOUNDS) this.stop(oldest);

    const sound = { cue, clock, voice: undefined };
    this.sounds.set(owner, sound);
    return sound;
  }

  private sound(sound: Sound): void {
    if (this.isPaused || this.isMuted) return;
    if (this.speaker === undefined) void this.load();
    sound.voice = this.speaker?.start(sound.cue, () => {
      const cue = timelyCue(sound);
      return cue && { ...cue, rate: cue.rate * this.speed };
    });
  }

  /** Takes every sound up again from where the phone's clock has it. */
  private restart(): void {
    for (const [owner, sound] of this.sounds) {
      const cue = sound.clock && (sound.voice ? cueAt(sound.cue, sound.clock.now()) : sound.cue);
      sound.voice?.stop();
      sound.voice = undefined;
      if (cue === undefined) {
        this.sounds.delete(owner);
      } else {
        sound.cue = cue;
        this.sound(sound);
      }
    }
  }

  private withSpeaker(use: (speaker: Speaker) => void): void {
    if (this.isPaused || this.isMuted) return;
    if (this.speaker !== undefined) use(this.speaker);
    else void this.load().then(() => this.speaker && this.withSpeaker(use));
  }

  private load(): Promise<void> {
    const complain = (error: unknown): void => this.complain(error);
    this.loading ??= import('./speaker.ts')
      .then(({ Speaker }) => {
        this.speaker = new Speaker({ onReady: () => this.restart(), onError: complain });
        this.speaker.setVolume(this.volume);
        this.restart();
      })
      .catch(complain);
    return this.loading;
  }

  private complain(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    if (this.complaints.has(cause)) return;
    this.complaints.add(cause);
    this.notify(`A sound could not be played. ${cause}`);
  }
}

function timelyCue({ cue, clock }: Sound): Cue | undefined {
  if (clock === undefined || clock.now() - cue.time < GRACE_MS) return cue;
  return cueAt(cue, clock.now());
}
