// Standard MIDI files, which SP-MIDI files are too.
import { viewOf } from '../../common/bytes.ts';
import { ByteCursor, readChunks, textAt } from './chunks.ts';
import { checkEventCount, type MidiClip, SoundFormatError, type TempoChange } from './clip.ts';
import {
  hasTwoDataBytes,
  packMessage,
  songOf,
  SYSTEM_EXCLUSIVE,
  type TimedMessage,
} from './midi-messages.ts';

export const DEFAULT_BEATS_PER_MINUTE = 120;

const META = 0xff;
const META_TYPE = { copyright: 0x02, name: 0x03, endOfTrack: 0x2f, tempo: 0x51 };
const MAX_TAG_LENGTH = 256;

interface TrackEvent {
  readonly tick: number;
  readonly message?: number;
  readonly beatsPerMinute?: number;
}

export function isMidi(bytes: Uint8Array): boolean {
  return textAt(bytes, 0, 4) === 'MThd';
}

export function readMidi(bytes: Uint8Array): MidiClip {
  const [header, ...chunks] = readChunks(bytes, 'big-endian');
  // A game may hand over the rest of a pack of songs. The header's count of tracks can be wrong.
  const nextSong = chunks.findIndex(({ name }) => name === 'MThd');
  const ownChunks = nextSong < 0 ? chunks : chunks.slice(0, nextSong);
  const tracks = ownChunks.filter(({ name }) => name === 'MTrk');
  if (header?.name !== 'MThd' || header.body.length < 6 || tracks.length === 0) {
    throw new SoundFormatError('The MIDI file has no tracks.');
  }

  const events: TrackEvent[] = [];
  const tags: Record<string, string> = {};
  tracks.forEach(({ body }, index) => readTrack(body, events, index === 0 ? tags : {}));
  events.sort((a, b) => a.tick - b.tick);
  return { ...putInTime(events, viewOf(header.body).getUint16(4)), tags };
}

function readTrack(body: Uint8Array, events: TrackEvent[], tags: Record<string, string>): void {
  const cursor = new ByteCursor(body);
  let tick = 0;
  let runningStatus = 0;
  while (cursor.hasMore) {
    checkEventCount(events.length);
    const delta = cursor.quantity();
    const status = cursor.peek() >= 0x80 ? cursor.byte() : runningStatus;
    if (status === 0 || !cursor.hasMore) break;
    tick += delta;

    if (status < SYSTEM_EXCLUSIVE) {
      runningStatus = status;
      const first = cursor.byte();
      const second = hasTwoDataBytes(status) ? cursor.byte() : 0;
      events.push({ tick, message: packMessage(status, first, second) });
      continue;
    }

    const type = status === META ? cursor.byte() : undefined;
    const data = cursor.take(cursor.quantity());
    if (type === META_TYPE.endOfTrack) break;
    if (type === META_TYPE.name) tags.title ??= textAt(data, 0, MAX_TAG_LENGTH);
    if (type === META_TYPE.copyright) tags.copyright ??= textAt(data, 0, MAX_TAG_LENGTH);
    if (type === META_TYPE.tempo && data.length === 3) {
      const microsecondsPerBeat = (data[0]! << 16) | (data[1]! << 8) | data[2]!;
      events.push({ tick, beatsPerMinute: 60e6 / Math.max(1, microsecondsPerBeat) });
    }
  }
  events.push({ tick });
}

function putInTime(events: readonly TrackEvent[], division: number): MidiClip {
  const messages: TimedMessage[] = [];
  const tempos: TempoChange[] = [];
  let last = { tick: 0, time: 0, tickLength: tickLengthOf(division, DEFAULT_BEATS_PER_MINUTE) };
  let time = 0;
  for (const { tick, message, beatsPerMinute } of events) {
    time = last.time + (tick - last.tick) * last.tickLength;
    if (message !== undefined) messages.push({ time, message });
    if (beatsPerMinute !== undefined) {
      tempos.push({ time, beatsPerMinute });
      last = { tick, time, tickLength: tickLengthOf(division, beatsPerMinute) };
    }
  }
  return songOf(messages, { duration: time, tempos });
}

/** A division is ticks per beat or, with its top bit set, a frame rate and ticks per frame. */
function tickLengthOf(division: number, beatsPerMinute: number): number {
  const isTimeCode = division >= 0x8000;
  const ticksPerSecond = isTimeCode
    ? (256 - (division >> 8)) * (division & 0xff)
    : (division * beatsPerMinute) / 60;
  if (ticksPerSecond === 0) throw new SoundFormatError('The MIDI file has no unit of time.');
  return 1000 / ticksPerSecond;
}
