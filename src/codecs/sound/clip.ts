// What a sound file is read into. Clips are plain data and never change. Times are in milliseconds.

/** Far more than any phone's heap could hold. */
export const MAX_SOUND_BYTES = 16 << 20;
/** Of decoded sound, over all channels: 128 MB as floats. */
const MAX_SAMPLES = 32 << 20;
/** Tones, or MIDI messages, in one clip. */
const MAX_EVENTS = 1 << 18;

/** Bytes that are not a sound that we can read. The message names the cause. */
export class SoundFormatError extends Error {}

interface ClipFacts {
  readonly contentType: string;
  readonly duration: number;
  /** Set if the clip never ends, but goes back to this time. */
  readonly loopStart?: number;
  /** Values for `MetaDataControl`. */
  readonly tags?: Readonly<Record<string, string>>;
}

export interface Tone {
  readonly start: number;
  readonly length: number;
  /** In hertz. */
  readonly frequency: number;
  readonly gain: number;
}

export interface ToneClip extends ClipFacts {
  readonly kind: 'tones';
  /** In order, and never overlapping. */
  readonly tones: readonly Tone[];
}

export interface TempoChange {
  readonly time: number;
  readonly beatsPerMinute: number;
}

export interface MidiClip extends ClipFacts {
  readonly kind: 'midi';
  /** Channel messages in order, each packed by `packMessage`, and the time of each. */
  readonly messages: Uint32Array;
  readonly times: Float64Array;
  readonly tempos: readonly TempoChange[];
}

export type SampleEncoding =
  | 'unsigned'
  | 'little-endian'
  | 'big-endian'
  | 'float'
  | 'u-law'
  | 'a-law'
  | 'ima-adpcm'
  | 'ms-adpcm'
  | 'yamaha-adpcm';

export interface SampleFormat {
  readonly encoding: SampleEncoding;
  readonly sampleRate: number;
  readonly channels: number;
  readonly bits: number;
  /** The bytes in each block of IMA or Microsoft ADPCM. */
  readonly blockSize: number;
}

export interface SampledClip extends ClipFacts {
  readonly kind: 'sampled';
  readonly format: SampleFormat;
  readonly frames: number;
  readonly data: Uint8Array;
}

/** A whole file, which the host decodes. */
export interface CompressedClip extends ClipFacts {
  readonly kind: 'amr' | 'mp3';
  readonly data: Uint8Array;
}

/** A well-formed sound in a coding that we cannot play. */
export interface SilentClip extends ClipFacts {
  readonly kind: 'silence';
  readonly reason: string;
}

export type Clip = ToneClip | MidiClip | SampledClip | CompressedClip | SilentClip;

export function checkEventCount(count: number): void {
  if (count > MAX_EVENTS) throw new SoundFormatError(`The sound has over ${MAX_EVENTS} events.`);
}

export function checkSampleCount(count: number): void {
  if (count > MAX_SAMPLES) throw new SoundFormatError(`The sound has over ${MAX_SAMPLES} samples.`);
}
