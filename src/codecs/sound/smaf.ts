// Yamaha's SMAF (`.mmf`), the sound of Samsung and LG phones: a score, or a recording.
import { readChunks, textAt, type Chunk } from './chunks.ts';
import { type Clip, SoundFormatError } from './clip.ts';
import { songOf } from './midi-messages.ts';
import { sampledClip } from './samples.ts';
import { Score } from './smaf-score.ts';

export const SMAF_TYPE = 'application/vnd.smaf';

const HANDY_PHONE = 0;
const MOBILE = 2;
/** A score track's header ends with the status of its channels, whose size goes by its format. */
const SCORE_HEADER_BYTES = [6, 20, 20];
const AUDIO_HEADER_BYTES = 6;
/** Milliseconds in a step, by the low two bits of a time base; bit 4 multiplies them by ten. */
const TIME_BASES = [1, 2, 4, 5];
const SAMPLE_RATES = [4000, 8000, 11_025, 22_050, 44_100];

export function isSmaf(bytes: Uint8Array): boolean {
  return textAt(bytes, 0, 4) === 'MMMD';
}

export function readSmaf(bytes: Uint8Array): Clip {
  const chunks = readChunks(bytes.subarray(8), 'big-endian');
  const scores = named(chunks, 'MTR');
  const [audio] = named(chunks, 'ATR');
  if (scores.length === 0 && !audio) throw new SoundFormatError('The SMAF file has no tracks.');

  const recording = audio ? readAudioTrack(audio) : scores.map(readStream).find(Boolean);
  const score = new Score();
  scores.forEach((track, index) => addTrack(score, track, index));
  // An effect is a recording that one note sets off. With more notes, the tune matters more.
  if (recording !== undefined && score.noteCount <= 1) return recording;
  if (score.noteCount > 0) {
    return songOf(score.inOrder(), { contentType: SMAF_TYPE, duration: score.duration });
  }
  const reason = 'The SMAF file is compressed, or has no notes.';
  return { kind: 'silence', contentType: SMAF_TYPE, duration: score.duration, reason };
}

/** The last letter of a track's or a wave's name is its number. */
function named(chunks: readonly Chunk[], prefix: string): Uint8Array[] {
  return chunks.filter(({ name }) => name.startsWith(prefix)).map(({ body }) => body);
}

function partOf(bytes: Uint8Array | undefined, skip: number, name: string): Uint8Array | undefined {
  return bytes && named(readChunks(bytes.subarray(skip), 'big-endian'), name)[0];
}

function stepOf(timeBase = 0): number {
  return TIME_BASES[timeBase & 3]! * (timeBase & 0x10 ? 10 : 1);
}

function addTrack(score: Score, track: Uint8Array, index: number): void {
  const [format = 0, , durationBase, gateBase] = track;
  const sequence = partOf(track, SCORE_HEADER_BYTES[format] ?? track.length, 'Mtsq');
  if (sequence === undefined) return;
  const steps = { duration: stepOf(durationBase), gate: stepOf(gateBase) };
  if (format === HANDY_PHONE) score.addHandyPhoneTrack(sequence, steps, index);
  if (format === MOBILE) score.addMobileTrack(sequence, steps);
}

function readAudioTrack(track: Uint8Array): Clip | undefined {
  const [, , type = 0, depth = 0] = track;
  const wave = partOf(track, AUDIO_HEADER_BYTES, 'Awa');
  const coding = (type >> 4) & 7;
  if (wave === undefined || coding > 1) return undefined;
  const format = {
    encoding: coding === 0 ? 'big-endian' : 'yamaha-adpcm',
    sampleRate: SAMPLE_RATES[type & 15] ?? 0,
    channels: 1 + (type >> 7),
    bits: 4 * (1 + (depth >> 4)),
    blockSize: 0,
  } as const;
  return sampledClip(SMAF_TYPE, format, wave);
}

/** The first recording inside a score track. */
function readStream(track: Uint8Array): Clip | undefined {
  const wave = partOf(partOf(track, SCORE_HEADER_BYTES[MOBILE]!, 'Mtsp'), 0, 'Mwa');
  if (wave === undefined) return undefined;
  const [type = 0, high = 0, low = 0] = wave;
  const encoding = (['big-endian', 'unsigned', 'yamaha-adpcm'] as const)[(type >> 4) & 7];
  if (encoding === undefined) return undefined;
  const format = {
    encoding,
    sampleRate: (high << 8) | low,
    channels: 1 + (type >> 7),
    bits: 4 * (1 + (type & 15)),
    blockSize: 0,
  };
  return sampledClip(SMAF_TYPE, format, wave.subarray(3));
}
