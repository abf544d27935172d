// The length and the tags of an MP3 file. The host decodes it.
import { textAt } from './chunks.ts';
import { checkSampleCount, type CompressedClip, SoundFormatError } from './clip.ts';

export const MP3_TYPE = 'audio/mpeg';

const MPEG1_KILOBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_KILOBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG1_SAMPLE_RATES = [44_100, 48_000, 32_000];
/** By the two bits of the version: MPEG 2.5, none, MPEG 2 and MPEG 1. */
const RATE_DIVISORS = [4, 0, 2, 1];
const ID3V1_BYTES = 128;
/** Browsers decode to their own rate, which is seldom above this. */
const DECODED_SAMPLES_PER_MS = 48;

interface Frame {
  readonly size: number;
  readonly duration: number;
}

/** The layer III frame that starts at `at`, if one does. */
function frameAt(bytes: Uint8Array, at: number): Frame | undefined {
  const second = bytes[at + 1] ?? 0;
  const third = bytes[at + 2] ?? 0;
  if (bytes[at] !== 0xff || (second & 0xe6) !== 0xe2) return undefined;
  const divisor = RATE_DIVISORS[(second >> 3) & 3]!;
  const kilobits = (divisor === 1 ? MPEG1_KILOBITS : MPEG2_KILOBITS)[third >> 4];
  const fullRate = MPEG1_SAMPLE_RATES[(third >> 2) & 3];
  if (!divisor || !kilobits || !fullRate) return undefined;

  const samples = divisor === 1 ? 1152 : 576;
  const size = Math.floor((samples * kilobits * 125 * divisor) / fullRate) + ((third >> 1) & 1);
  return { size, duration: (samples * 1000 * divisor) / fullRate };
}

/** Where the frames start: after any ID3v2 tag, whose size has seven bits in each byte. */
function startOf(bytes: Uint8Array): number {
  if (textAt(bytes, 0, 3) !== 'ID3') return 0;
  return 10 + bytes.subarray(6, 10).reduce((size, byte) => (size << 7) | (byte & 0x7f), 0);
}

export function isMpegAudio(bytes: Uint8Array): boolean {
  if (startOf(bytes) > 0) return true;
  const firstByte = bytes.findIndex((byte) => byte !== 0);
  return frameAt(bytes, firstByte) !== undefined;
}

export function readMp3(data: Uint8Array): CompressedClip {
  let duration = 0;
  for (let at = startOf(data); at < data.length;) {
    const frame = frameAt(data, at);
    at += frame?.size ?? 1;
    if (frame !== undefined && at <= data.length) duration += frame.duration;
  }
  if (duration === 0) throw new SoundFormatError('The MP3 file has no frames.');
  checkSampleCount(duration * DECODED_SAMPLES_PER_MS);
  return { kind: 'mp3', contentType: MP3_TYPE, duration, data, tags: tagsOf(data) };
}

function tagsOf(bytes: Uint8Array): Record<string, string> {
  const tag = bytes.subarray(-ID3V1_BYTES);
  if (textAt(tag, 0, 3) !== 'TAG') return {};
  const field = (start: number, length: number): string =>
    textAt(tag, start, length).split('\0')[0]!.trim();
  const tags = { title: field(3, 30), author: field(33, 30), date: field(93, 4) };
  return Object.fromEntries(Object.entries(tags).filter(([, value]) => value !== ''));
}
