import { checkEventCount, type Tone, type ToneClip } from './clip.ts';

export const TONE_SEQUENCE_TYPE = 'audio/x-tone-seq';

/** MIDI note 69 is the A of 440 Hz. */
export function frequencyOf(note: number): number {
  return 440 * 2 ** ((note - 69) / 12);
}

/** The milliseconds in a whole note, which is four beats. */
export function wholeNoteAt(beatsPerMinute: number): number {
  return 240_000 / beatsPerMinute;
}

/** Lays tones end to end. */
export class ToneWriter {
  time = 0;
  /** Set by a tune that repeats for ever from some time. */
  loopStart: number | undefined = undefined;
  private readonly tones: Tone[] = [];
  private count = 0;

  /** A frequency of 0 is a rest. The tone sounds for the share `legato` of its length. */
  add(frequency: number, length: number, gain = 1, legato = 1): this {
    checkEventCount(++this.count);
    if (frequency > 0 && gain > 0) {
      this.tones.push({ start: this.time, length: length * legato, frequency, gain });
    }
    this.time += length;
    return this;
  }

  finish(): ToneClip {
    const { tones, time: duration, loopStart } = this;
    return { kind: 'tones', contentType: TONE_SEQUENCE_TYPE, tones, duration, loopStart };
  }
}
