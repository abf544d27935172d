import { viewOf } from '../../common/bytes.ts';
import { clamp } from '../../common/numbers.ts';
import { readChunks, textAt } from './chunks.ts';
import { type Clip, type SampleEncoding, SoundFormatError } from './clip.ts';
import { isMpegAudio, readMp3 } from './mp3.ts';
import { sampledClip } from './samples.ts';

export const WAV_TYPE = 'audio/x-wav';
export const WAV_HEADER_BYTES = 44;

const PCM = 1;
const MP3 = 0x55;
/** The real tag then follows at byte 24 of the format. */
const EXTENSIBLE = 0xfffe;
const CODINGS: Readonly<Record<number, { encoding: SampleEncoding; bits: number }>> = {
  0x02: { encoding: 'ms-adpcm', bits: 4 },
  0x03: { encoding: 'float', bits: 32 },
  0x06: { encoding: 'a-law', bits: 8 },
  0x07: { encoding: 'u-law', bits: 8 },
  0x11: { encoding: 'ima-adpcm', bits: 4 },
  0x20: { encoding: 'yamaha-adpcm', bits: 4 },
};

export function isRiff(bytes: Uint8Array, form: string): boolean {
  return textAt(bytes, 0, 4) === 'RIFF' && textAt(bytes, 8, 4) === form;
}

export function riffChunk(bytes: Uint8Array, name: string): Uint8Array {
  const chunk = readChunks(bytes.subarray(12), 'riff').find((each) => each.name === name);
  if (chunk === undefined) throw new SoundFormatError(`The file has no "${name}" chunk.`);
  return chunk.body;
}

export function readWav(bytes: Uint8Array): Clip {
  const header = viewOf(riffChunk(bytes, 'fmt '));
  const data = riffChunk(bytes, 'data');
  if (header.byteLength < 16) throw new SoundFormatError('The WAV format is cut short.');
  let tag = header.getUint16(0, true);
  if (tag === EXTENSIBLE && header.byteLength >= 26) tag = header.getUint16(24, true);
  if (tag === MP3 && isMpegAudio(data)) return { ...readMp3(data), contentType: WAV_TYPE };

  const bits = header.getUint16(14, true);
  const pcm = { encoding: bits === 8 ? 'unsigned' : 'little-endian', bits } as const;
  const coding = tag === PCM ? pcm : CODINGS[tag];
  if (coding === undefined) {
    const bytesPerSecond = header.getUint32(8, true);
    const duration = bytesPerSecond === 0 ? 0 : (data.length * 1000) / bytesPerSecond;
    const reason = `WAV files of format 0x${tag.toString(16)} are not supported.`;
    return { kind: 'silence', contentType: WAV_TYPE, duration, reason };
  }

  const channels = header.getUint16(2, true);
  const sampleRate = header.getUint32(4, true);
  const blockSize = header.getUint16(12, true);
  return sampledClip(WAV_TYPE, { ...coding, channels, sampleRate, blockSize }, data);
}

export interface PcmFormat {
  readonly sampleRate: number;
  readonly bits: number;
  readonly channels: number;
}

/** A PCM file of 8 or 16 bits, with the same samples in every channel. */
export function encodeWav(samples: Float32Array, format: PcmFormat): Uint8Array {
  const { sampleRate, bits, channels } = format;
  const frameSize = (channels * bits) / 8;
  const bytes = new Uint8Array(WAV_HEADER_BYTES + samples.length * frameSize);
  const view = viewOf(bytes);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt '));
  view.setUint32(4, bytes.length - 8, true);
  view.setUint32(16, 16, true);
  view.setUint16(20, PCM, true);
  view.setUint16(22, channels, true);
  view.setUint32(24, sampleRate, true);
  view.setUint32(28, sampleRate * frameSize, true);
  view.setUint16(32, frameSize, true);
  view.setUint16(34, bits, true);
  bytes.set(new TextEncoder().encode('data'), 36);
  view.setUint32(40, bytes.length - WAV_HEADER_BYTES, true);

  for (let index = 0; index < samples.length * channels; index++) {
    const sample = samples[Math.floor(index / channels)]!;
    const value = clamp(Math.round(sample * 0x8000), -0x8000, 0x7fff);
    if (bits === 8) view.setUint8(WAV_HEADER_BYTES + index, (value >> 8) + 0x80);
    else view.setInt16(WAV_HEADER_BYTES + 2 * index, value, true);
  }
  return bytes;
}
