// Sun's audio files, which MMAPI calls `audio/basic`.
import { viewOf } from '../../common/bytes.ts';
import { textAt } from './chunks.ts';
import { type SampledClip, type SampleEncoding, SoundFormatError } from './clip.ts';
import { sampledClip } from './samples.ts';

export const AU_TYPE = 'audio/basic';

const HEADER_BYTES = 24;
const CODINGS: Readonly<Record<number, { encoding: SampleEncoding; bits: number }>> = {
  1: { encoding: 'u-law', bits: 8 },
  2: { encoding: 'big-endian', bits: 8 },
  3: { encoding: 'big-endian', bits: 16 },
  27: { encoding: 'a-law', bits: 8 },
};

export function isAu(bytes: Uint8Array): boolean {
  return textAt(bytes, 0, 4) === '.snd' && bytes.length >= HEADER_BYTES;
}

export function readAu(bytes: Uint8Array): SampledClip {
  const field = (index: number): number => viewOf(bytes).getUint32(4 * index);
  const coding = CODINGS[field(3)];
  if (coding === undefined) throw new SoundFormatError(`AU encoding ${field(3)} is not supported.`);
  const format = { ...coding, sampleRate: field(4), channels: field(5), blockSize: 0 };
  return sampledClip(AU_TYPE, format, bytes.subarray(field(1), field(1) + field(2)));
}
