import { Random } from 'midlet-gl';

/** Something struck, which rings and dies away. Times are in seconds. */
export interface Strike {
  readonly at: number;
  readonly hertz: number;
  readonly volume: number;
  /** How long it takes to fall to about a third. */
  readonly decay: number;
  /** How much of it is noise, from 0 to 1. */
  readonly noise: number;
}

const SAMPLE_RATE = 22_050;
const DECAYS_TO_SILENCE = 6;
const HEADER_BYTES = 44;

/** A WAV file of the strikes. */
export function synthesize(strikes: readonly Strike[]): Uint8Array {
  const random = new Random(1);
  const seconds = Math.max(...strikes.map(({ at, decay }) => at + decay * DECAYS_TO_SILENCE));
  const samples = new Float32Array(Math.ceil(seconds * SAMPLE_RATE));
  for (const { at, hertz, volume, decay, noise } of strikes) {
    for (let index = Math.ceil(at * SAMPLE_RATE); index < samples.length; index++) {
      const time = index / SAMPLE_RATE - at;
      const ring = Math.sin(2 * Math.PI * hertz * time) * (1 - noise);
      const hiss = (2 * random.nextFloat() - 1) * noise;
      samples[index]! += (ring + hiss) * volume * Math.exp(-time / decay);
    }
  }
  return encodeWav(samples);
}

/** One channel of 16-bit PCM. */
function encodeWav(samples: Float32Array): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + samples.length * 2);
  const view = new DataView(bytes.buffer);
  const setText = (offset: number, text: string): void =>
    bytes.set(new TextEncoder().encode(text), offset);
  setText(0, 'RIFF');
  view.setUint32(4, bytes.length - 8, true);
  setText(8, 'WAVEfmt ');
  view.setUint32(16, 16, true); // The size of this chunk
  view.setUint16(20, 1, true); // PCM
  view.setUint16(22, 1, true); // Channels
  view.setUint32(24, SAMPLE_RATE, true);
  view.setUint32(28, SAMPLE_RATE * 2, true); // Bytes in a second
  view.setUint16(32, 2, true); // Bytes in a sample
  view.setUint16(34, 16, true); // Bits in a sample
  setText(36, 'data');
  view.setUint32(40, samples.length * 2, true);
  samples.forEach((sample, index) => {
    view.setInt16(HEADER_BYTES + index * 2, Math.min(Math.max(sample, -1), 1) * 32767, true);
  });
  return bytes;
}
