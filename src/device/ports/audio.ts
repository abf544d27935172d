import type { Clip } from '../../codecs/sound/clip.ts';
import type { Clock } from '../clock.ts';

/** All that decides what is heard from one moment on. Times are in milliseconds. */
export interface Cue {
  readonly clip: Clip;
  /** The clip was at `position` when the phone's clock read `time`. */
  readonly position: number;
  readonly time: number;
  /** How often the end of the clip is yet to be reached. It may be `Infinity`. */
  readonly passes: number;
  /** Media time for each unit of the phone's time. */
  readonly rate: number;
  /** In semitones. Only tones and MIDI follow it. */
  readonly pitch: number;
  /** From 0 to 1. */
  readonly gain: number;
  /** Packed MIDI messages that the app has sent, which outrank the song's own up to `position`. */
  readonly midiSetup: readonly number[];
}

/**
 * Makes the phone heard. It only follows: the API keeps states and times on the phone's clock, so
 * an app behaves the same without this port. An `owner` is any object, and has one sound at a time.
 */
export interface AudioPort {
  /** A hint that the clip will soon be played. */
  prepare(clip: Clip): void;
  /** Replaces the owner's sound. The new one ends by itself. */
  play(owner: object, cue: Cue, clock: Clock): void;
  setGain(owner: object, gain: number): void;
  stop(owner: object): void;
  stopAll(): void;
  /** Gives a packed message to the owner's synthesiser, which `cue` sets up if it has none. */
  sendMidi(owner: object, message: number, cue: Cue): void;
}

/** Plays a clip once, from its start, as it was made. */
export function cueOf(clip: Clip, time: number): Cue {
  return { clip, position: 0, time, passes: 1, rate: 1, pitch: 0, gain: 1, midiSetup: [] };
}

/** The same cue as seen at a later time, or nothing if it has ended by then. */
export function cueAt(cue: Cue, time: number): Cue | undefined {
  const { duration, loopStart = 0 } = cue.clip;
  const position = cue.position + (time - cue.time) * cue.rate;
  if (position < duration) return { ...cue, position, time };

  const loopLength = duration - loopStart;
  if (loopLength <= 0) return undefined;
  const passes = cue.passes - 1 - Math.floor((position - duration) / loopLength);
  if (passes <= 0) return undefined;
  return { ...cue, position: loopStart + ((position - duration) % loopLength), time, passes };
}
