import type { Clip } from '../../codecs/sound/clip.ts';
import { isSetting, settingOf } from '../../codecs/sound/midi-messages.ts';
import { clamp } from '../../common/numbers.ts';
import { currentDevice } from '../../device/current-device.ts';
import type { QueuedCall } from '../../device/event-queue.ts';
import type { Cue } from '../../device/ports/audio.ts';
import { mediaState, type Restorable } from './media-state.ts';

/** The least time between two ends of a clip, so that looping an empty one cannot hog the phone. */
const MIN_PASS_MS = 10;
const MAX_MIDI_SETTINGS = 256;

/** Told on the timeline, so it must not call the app. */
export interface PlaybackObserver {
  /** The clip has reached its end, and has either stopped there or gone round again. */
  passEnded(): void;
  stopTimeReached?(): void;
}

/** A tempo that the app has set, as a multiple of the song's. It lasts until the song sets one. */
export interface TempoOverride {
  readonly factor: number;
  readonly until: number;
}

interface Settings {
  rate: number;
  /** In semitones. */
  pitch: number;
  tempo: TempoOverride | undefined;
}

/**
 * A clip on the phone's clock, which every sound API is a face of. It knows where the clip is and
 * when it ends, and tells the audio port if there is one. Times are in milliseconds.
 */
export class Playback implements Restorable {
  clip: Clip;
  isPlaying = false;
  stopTime = Infinity;
  readonly settings: Settings = { rate: 1, pitch: 0, tempo: undefined };
  /** The MIDI settings that the app has sent, oldest first. */
  midiSetup: number[] = [];
  private readonly observer: PlaybackObserver | undefined;
  private gain = 1;
  private loopCount = 1;
  private passesLeft = 1;
  /** The position at `anchorTime`. */
  private anchor = 0;
  private anchorTime = 0;
  private nextMark: QueuedCall | undefined = undefined;

  constructor(clip: Clip, observer?: PlaybackObserver) {
    this.clip = clip;
    this.observer = observer;
  }

  position(): number {
    if (!this.isPlaying) return this.anchor;
    const elapsed = currentDevice().clock.now() - this.anchorTime;
    return Math.min(this.anchor + elapsed * this.speed(), this.nextMarkPosition());
  }

  /** For a playback that is stopped. */
  load(clip: Clip): void {
    this.clip = clip;
    this.seek(0);
  }

  prepare(): void {
    currentDevice().host.audio?.prepare(this.clip);
  }

  /** `count` may be `Infinity`. */
  setLoopCount(count: number): void {
    this.loopCount = count;
    this.passesLeft = count;
  }

  /** Plays the whole clip so many times, whatever it was doing. */
  replay(loopCount: number): void {
    this.stop();
    this.setLoopCount(loopCount);
    this.seek(0);
    this.start();
  }

  start(): void {
    if (this.isPlaying) return;
    this.rewindIfEnded();
    this.moveAnchor();
    this.isPlaying = true;
    mediaState().active.add(this);
    this.scheduleMark();
    this.restore();
  }

  /** Also silences the notes that the app has sent. */
  stop(): void {
    this.moveAnchor();
    this.halt();
    currentDevice().host.audio?.stop(this);
  }

  rewindIfEnded(): void {
    if (!this.isPlaying && this.anchor > 0 && this.anchor >= this.clip.duration) this.seek(0);
  }

  seek(position: number): void {
    this.moveAnchor();
    this.anchor = clamp(position, 0, this.clip.duration);
    this.change({ tempo: this.tempoAfterJump() });
  }

  change(settings: Partial<Settings>): void {
    this.moveAnchor();
    Object.assign(this.settings, settings);
    if (!this.isPlaying) return;
    this.scheduleMark();
    this.restore();
  }

  setStopTime(position: number): void {
    this.moveAnchor();
    this.stopTime = position;
    if (this.isPlaying) this.scheduleMark();
  }

  setGain(gain: number): void {
    this.gain = gain;
    currentDevice().host.audio?.setGain(this, gain);
  }

  sendMidi(message: number): void {
    currentDevice().host.audio?.sendMidi(this, message, this.cue());
    if (!isSetting(message)) return;
    const others = this.midiSetup.filter((kept) => settingOf(kept) !== settingOf(message));
    this.midiSetup = [...others.slice(1 - MAX_MIDI_SETTINGS), message];
  }

  restore(): void {
    const { host, clock } = currentDevice();
    host.audio?.play(this, this.cue(), clock);
  }

  /** `time` is when the mark was due: counting from it keeps loops from drifting. */
  reachMark(time: number): void {
    this.anchor = this.nextMarkPosition();
    this.anchorTime = time;
    if (this.anchor >= this.stopTime) {
      this.stopTime = Infinity;
      this.halt();
      currentDevice().host.audio?.stop(this);
      this.observer?.stopTimeReached?.();
    } else if (this.anchor < this.clip.duration) {
      this.change({ tempo: undefined });
    } else {
      this.endPass();
    }
  }

  /** The port loops and ends by itself, without a gap, and lets the last notes die away. */
  private endPass(): void {
    const { loopStart } = this.clip;
    if (loopStart === undefined) this.passesLeft -= 1;
    if (this.passesLeft === 0) {
      this.passesLeft = this.loopCount;
      this.halt();
    } else {
      this.anchor = loopStart ?? 0;
      if (this.settings.tempo === this.tempoAfterJump()) this.scheduleMark();
      else this.change({ tempo: undefined });
    }
    if (loopStart === undefined) this.observer?.passEnded();
  }

  private cue(): Cue {
    return {
      clip: this.clip,
      position: this.anchor,
      time: this.anchorTime,
      passes: this.clip.loopStart === undefined ? this.passesLeft : Infinity,
      rate: this.speed(),
      pitch: this.settings.pitch,
      gain: this.gain,
      midiSetup: this.midiSetup,
    };
  }

  private speed(): number {
    return this.settings.rate * (this.settings.tempo?.factor ?? 1);
  }

  private tempoAfterJump(): TempoOverride | undefined {
    const setsItsOwn = this.clip.kind === 'midi' && this.clip.tempos.length > 0;
    return setsItsOwn ? undefined : this.settings.tempo;
  }

  private moveAnchor(): void {
    this.anchor = this.position();
    this.anchorTime = currentDevice().clock.now();
  }

  private nextMarkPosition(): number {
    const mark = Math.min(
      this.clip.duration,
      this.stopTime,
      this.settings.tempo?.until ?? Infinity,
    );
    return Math.max(mark, this.anchor);
  }

  private scheduleMark(): void {
    const { timeline } = mediaState();
    const { duration, loopStart = 0 } = this.clip;
    const leastWait = (duration - loopStart) / this.speed() < MIN_PASS_MS ? MIN_PASS_MS : 0;
    const wait = (this.nextMarkPosition() - this.anchor) / this.speed();
    const time = this.anchorTime + Math.max(wait, leastWait);
    timeline.cancel(this.nextMark);
    this.nextMark = timeline.postAt(time, this as Playback, 'reachMark', time);
  }

  private halt(): void {
    const { timeline, active } = mediaState();
    this.isPlaying = false;
    timeline.cancel(this.nextMark);
    this.nextMark = undefined;
    active.delete(this);
  }
}
