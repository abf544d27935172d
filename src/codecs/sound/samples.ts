// Sampled sound: how long it is, and its samples from -1 to 1.
import { viewOf } from '../../common/bytes.ts';
import { clamp } from '../../common/numbers.ts';
import { adpcmFrames, decodeAdpcm } from './adpcm.ts';
import { checkSampleCount, type SampledClip, type SampleFormat, SoundFormatError } from './clip.ts';

const MAX_CHANNELS = 8;
const MIN_SAMPLE_RATE = 1000;
const MAX_SAMPLE_RATE = 192_000;

function isAdpcm({ encoding }: SampleFormat): boolean {
  return encoding.endsWith('adpcm');
}

export function sampledClip(
  contentType: string,
  format: SampleFormat,
  data: Uint8Array,
): SampledClip {
  const { channels, sampleRate, bits } = format;
  if (channels < 1 || channels > MAX_CHANNELS) {
    throw new SoundFormatError(`A sound cannot have ${channels} channels.`);
  }
  if (sampleRate < MIN_SAMPLE_RATE || sampleRate > MAX_SAMPLE_RATE) {
    throw new SoundFormatError(`A sound cannot have ${sampleRate} samples a second.`);
  }
  if (!isAdpcm(format) && ![8, 16, 24, 32].includes(bits)) {
    throw new SoundFormatError(`A sound cannot have ${bits} bits in a sample.`);
  }

  const frames = isAdpcm(format)
    ? adpcmFrames(format, data.length)
    : Math.floor(data.length / ((bits / 8) * channels));
  checkSampleCount(frames * channels);
  const duration = (frames * 1000) / sampleRate;
  return { kind: 'sampled', contentType, format, data, frames, duration };
}

/** An array for each channel. */
export function decodeSamples({ format, data, frames }: SampledClip): Float32Array<ArrayBuffer>[] {
  const channels = Array.from({ length: format.channels }, () => new Float32Array(frames));
  if (isAdpcm(format)) {
    decodeAdpcm(format, data, channels);
    return channels;
  }

  const size = format.bits / 8;
  const read = sampleReader(format, viewOf(data));
  channels.forEach((samples, channel) => {
    for (let frame = 0; frame < frames; frame++) {
      samples[frame] = read((frame * format.channels + channel) * size);
    }
  });
  return channels;
}

/** Of more than sixteen bits, only the top sixteen are read. */
function sampleReader({ encoding, bits }: SampleFormat, view: DataView): (at: number) => number {
  if (encoding === 'u-law') return (at) => expandULaw(view.getUint8(at)) / 0x8000;
  if (encoding === 'a-law') return (at) => expandALaw(view.getUint8(at)) / 0x8000;
  if (encoding === 'unsigned') return (at) => view.getUint8(at) / 0x80 - 1;
  if (encoding === 'float') return (at) => clamp(view.getFloat32(at, true) || 0, -1, 1);
  if (bits === 8) return (at) => view.getInt8(at) / 0x80;
  if (encoding === 'big-endian') return (at) => view.getInt16(at) / 0x8000;
  return (at) => view.getInt16(at + bits / 8 - 2, true) / 0x8000;
}

/** G.711: a sign, three bits of exponent and four of mantissa, all stored inverted. */
function expandULaw(byte: number): number {
  const code = ~byte;
  const magnitude = ((((code & 15) << 3) + 0x84) << ((code >> 4) & 7)) - 0x84;
  return code & 0x80 ? -magnitude : magnitude;
}

/** G.711, with every other bit inverted. */
function expandALaw(byte: number): number {
  const code = byte ^ 0x55;
  const exponent = (code >> 4) & 7;
  const mantissa = ((code & 15) << 4) + 8;
  const magnitude = exponent === 0 ? mantissa : (mantissa + 0x100) << (exponent - 1);
  return code & 0x80 ? magnitude : -magnitude;
}
