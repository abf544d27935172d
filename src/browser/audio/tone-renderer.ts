import type { Tone, ToneClip } from '../../codecs/sound/clip.ts';
import { type Cue, cueAt } from '../../device/ports/audio.ts';
import type { Channels } from './stream.ts';

/** The amplitude of a tone's fundamental at full volume, which leaves room for other sounds. */
export const TONE_AMPLITUDE = 0.2;
/** The first harmonics of a square wave: a buzzer, without its harshness. */
const HARMONICS = [1, 3, 5];
/** A tone swells and fades for this long, so that it does not click. */
const RAMP_MS = 2;

/** Turns tones into samples. The rate changes their lengths and not their pitch. */
export class ToneRenderer {
  private readonly clip: ToneClip;
  private readonly cue: Cue;
  private readonly sampleRate: number;
  private framesDone = 0;

  constructor(clip: ToneClip, cue: Cue, sampleRate: number) {
    this.clip = clip;
    this.cue = { ...cue, time: 0 };
    this.sampleRate = sampleRate;
  }

  /** The next frames, or nothing after the end. */
  render(frames: number): Channels | undefined {
    const frameMs = 1000 / this.sampleRate;
    const step = frameMs * this.cue.rate;
    const samples = new Float32Array(frames);
    let filled = 0;
    while (filled < frames) {
      const position = cueAt(this.cue, (this.framesDone + filled) * frameMs)?.position;
      if (position === undefined) break;
      const count = Math.max(1, Math.ceil((this.clip.duration - position) / step));
      this.renderPass(samples.subarray(filled, filled + count), position, step);
      filled += count;
    }
    this.framesDone += frames;
    return filled === 0 ? undefined : [samples];
  }

  private renderPass(samples: Float32Array, from: number, step: number): void {
    const { tones } = this.clip;
    let index = firstEndingAfter(tones, from);
    for (let frame = 0; frame < samples.length; frame++) {
      const position = from + frame * step;
      while (index < tones.length && endOf(tones[index]!) <= position) index++;
      const tone = tones[index];
      if (tone === undefined) return;
      if (position >= tone.start) samples[frame] = this.sampleOf(tone, position);
    }
  }

  private sampleOf(tone: Tone, position: number): number {
    const { rate, pitch } = this.cue;
    const age = (position - tone.start) / rate;
    const left = (endOf(tone) - position) / rate;
    const frequency = tone.frequency * 2 ** (pitch / 12);
    const phase = (2 * Math.PI * frequency * age) / 1000;
    let wave = 0;
    for (const harmonic of HARMONICS) {
      if (harmonic * frequency < this.sampleRate / 2) wave += Math.sin(harmonic * phase) / harmonic;
    }
    return TONE_AMPLITUDE * tone.gain * wave * Math.min(1, age / RAMP_MS, left / RAMP_MS);
  }
}

function endOf(tone: Tone): number {
  return tone.start + tone.length;
}

function firstEndingAfter(tones: readonly Tone[], position: number): number {
  let low = 0;
  let high = tones.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (endOf(tones[middle]!) <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}
