// Sound files for tests, and measurements of what comes out.
import { encodeWav } from '../codecs/sound/wav.ts';

const ascii = (text: string): number[] => [...new TextEncoder().encode(text)];

export function bigEndian(value: number, size: number): number[] {
  return Array.from({ length: size }, (_, index) => (value >> (8 * (size - 1 - index))) & 0xff);
}

export function littleEndian(value: number, size: number): number[] {
  return bigEndian(value, size).toReversed();
}

export function chunk(name: string, body: number[], order = bigEndian): number[] {
  return [...ascii(name), ...order(body.length, 4), ...body];
}

/** At half of full scale. */
export function sineWav(frequency: number, milliseconds: number, sampleRate = 8000): Uint8Array {
  const samples = Float32Array.from(
    { length: (milliseconds * sampleRate) / 1000 },
    (_, index) => 0.5 * Math.sin((2 * Math.PI * frequency * index) / sampleRate),
  );
  return encodeWav(samples, { sampleRate, bits: 16, channels: 1 });
}

export function wavOf(
  format: { tag: number; bits: number; channels?: number; blockSize?: number },
  data: number[],
): Uint8Array {
  const { tag, bits, channels = 1, blockSize = (channels * bits) / 8 } = format;
  const header = [
    ...[tag, channels].flatMap((value) => littleEndian(value, 2)),
    ...[8000, 1000 * bits * channels].flatMap((value) => littleEndian(value, 4)),
    ...[blockSize, bits].flatMap((value) => littleEndian(value, 2)),
  ];
  const chunks = [...chunk('fmt ', header, littleEndian), ...chunk('data', data, littleEndian)];
  return Uint8Array.from(chunk('RIFF', [...ascii('WAVE'), ...chunks], littleEndian));
}

/** With 50 ticks to a beat, so that a tick is 10 ms at the usual tempo. */
export function midiOf(...tracks: number[][]): Uint8Array {
  const header = chunk('MThd', [0, 1, 0, tracks.length, 0, 50]);
  const endOfTrack = [0, 0xff, 0x2f, 0];
  return Uint8Array.from([
    ...header,
    ...tracks.flatMap((track) => chunk('MTrk', [...track, ...endOfTrack])),
  ]);
}

export function tempoEvent(beatsPerMinute: number): number[] {
  return [0xff, 0x51, 3, ...bigEndian(60e6 / beatsPerMinute, 3)];
}

/** A temporary song with so many patterns, whose bits are written out. */
export function ringingToneOf(patterns: number, bits: string): Uint8Array {
  const song = `0011101 010 ${patterns.toString(2).padStart(8, '0')} ${bits}`.replace(/\s/g, '');
  const bytes = song.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, '0'), 2));
  return Uint8Array.of(2, 0x4a, ...bytes);
}

export function levelOf(samples: Float32Array): number {
  return Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
}

/** The amplitude of the sine wave of one frequency that is in the samples. */
export function amplitudeAt(samples: Float32Array, sampleRate: number, frequency: number): number {
  let [real, imaginary] = [0, 0];
  for (let index = 0; index < samples.length; index++) {
    const phase = (2 * Math.PI * frequency * index) / sampleRate;
    real += samples[index]! * Math.cos(phase);
    imaginary += samples[index]! * Math.sin(phase);
  }
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}

/** The MIDI note, from C3 to C7, whose frequency is strongest in the samples. */
export function strongestNote(samples: Float32Array, sampleRate: number): number {
  const strengths = Array.from({ length: 49 }, (_, index) =>
    amplitudeAt(samples, sampleRate, 440 * 2 ** ((48 + index - 69) / 12)),
  );
  return 48 + strengths.indexOf(Math.max(...strengths));
}

/** Without the silence before and after. */
export function trimmed(samples: Float32Array, threshold = 0.002): Float32Array {
  const isHeard = (sample: number): boolean => Math.abs(sample) > threshold;
  return samples.subarray(samples.findIndex(isHeard), samples.findLastIndex(isHeard) + 1);
}
