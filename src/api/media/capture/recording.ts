import { MAX_SOUND_BYTES } from '../../../codecs/sound/clip.ts';
import { encodeWav, type PcmFormat, WAV_HEADER_BYTES } from '../../../codecs/sound/wav.ts';

/**
 * Sound as it is recorded. Its length goes by the phone's clock, and the microphone's samples are
 * cut or padded to fit, so that it is the same on any clock.
 */
export class Recording {
  readonly format: PcmFormat;
  /** In milliseconds. */
  duration = 0;
  private readonly pieces: Float32Array[] = [];

  constructor(format: PcmFormat) {
    this.format = format;
  }

  add(samples: Float32Array, milliseconds: number): void {
    if (samples.length > 0) this.pieces.push(samples);
    this.duration += milliseconds;
  }

  /** The milliseconds that a file of so many bytes holds. */
  capacity(bytes: number): number {
    const { sampleRate, bits, channels } = this.format;
    const room = Math.max(0, Math.min(bytes, MAX_SOUND_BYTES) - WAV_HEADER_BYTES);
    return (Math.floor(room / ((channels * bits) / 8)) * 1000) / sampleRate;
  }

  toWav(maxBytes: number): Uint8Array {
    const duration = Math.min(this.duration, this.capacity(maxBytes));
    const samples = new Float32Array(Math.round((duration * this.format.sampleRate) / 1000));
    let at = 0;
    for (const piece of this.pieces) {
      const part = piece.subarray(0, samples.length - at);
      samples.set(part, at);
      at += part.length;
    }
    return encodeWav(samples, this.format);
  }
}
