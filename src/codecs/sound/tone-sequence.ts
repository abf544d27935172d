// The tone sequences of MMAPI's `ToneControl`, which are also `.jts` files.
import { checkEventCount, SoundFormatError, type ToneClip } from './clip.ts';
import { frequencyOf, ToneWriter, wholeNoteAt } from './tones.ts';

export const TONE_TAGS = {
  SILENCE: -1,
  VERSION: -2,
  TEMPO: -3,
  RESOLUTION: -4,
  BLOCK_START: -5,
  BLOCK_END: -6,
  PLAY_BLOCK: -7,
  SET_VOLUME: -8,
  REPEAT: -9,
  C4: 60,
} as const;

const DEFAULT_TEMPO_MODIFIER = 30;
const DEFAULT_RESOLUTION = 64;
const MAX_BLOCK_DEPTH = 128;

type SequenceEvent =
  | { kind: 'tone'; note: number; units: number; times: number }
  | { kind: 'volume'; volume: number }
  | { kind: 'block'; events: SequenceEvent[] };

export function isToneSequence(bytes: Uint8Array): boolean {
  return bytes[0] === (TONE_TAGS.VERSION & 0xff) && bytes[1] === 1;
}

export function readToneSequence(bytes: Uint8Array): ToneClip {
  if (!isToneSequence(bytes)) throw new SoundFormatError('A tone sequence starts with VERSION, 1.');
  checkEventCount(bytes.length / 2);
  const parser = new SequenceParser(bytes);
  const tempo = 4 * (parser.option(TONE_TAGS.TEMPO, 'tempo', 5) ?? DEFAULT_TEMPO_MODIFIER);
  const resolution = parser.option(TONE_TAGS.RESOLUTION, 'resolution', 1) ?? DEFAULT_RESOLUTION;
  return perform(parser.body(), wholeNoteAt(tempo) / resolution);
}

function perform(sequence: readonly SequenceEvent[], unit: number): ToneClip {
  const writer = new ToneWriter();
  let gain = 1;
  let steps = 0;
  const play = (events: readonly SequenceEvent[], depth: number): void => {
    if (depth > MAX_BLOCK_DEPTH) throw new SoundFormatError('The blocks are nested too deeply.');
    for (const event of events) {
      checkEventCount(++steps);
      if (event.kind === 'volume') {
        gain = event.volume / 100;
      } else if (event.kind === 'block') {
        play(event.events, depth + 1);
      } else {
        const frequency = event.note === TONE_TAGS.SILENCE ? 0 : frequencyOf(event.note);
        writer.add(frequency, event.units * event.times * unit, gain);
      }
    }
  };
  play(sequence, 0);
  return writer.finish();
}

class SequenceParser {
  private readonly values: Int8Array;
  private readonly blocks = new Map<number, SequenceEvent[]>();
  private at = 2;

  constructor(bytes: Uint8Array) {
    this.values = new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The value of a pair, if one with this tag comes next. */
  option(tag: number, name: string, least: number, most = 127): number | undefined {
    if (this.values[this.at] !== tag) return undefined;
    this.at += 1;
    return this.value(name, least, most);
  }

  body(): SequenceEvent[] {
    const events: SequenceEvent[] = [];
    while (this.at < this.values.length) {
      const number = this.option(TONE_TAGS.BLOCK_START, 'block number', 0);
      if (number === undefined) events.push(this.event());
      else this.defineBlock(number);
    }
    return events;
  }

  private defineBlock(number: number): void {
    const events: SequenceEvent[] = [];
    while (this.option(TONE_TAGS.BLOCK_END, 'block end', number, number) === undefined) {
      events.push(this.event());
    }
    this.blocks.set(number, events);
  }

  private event(): SequenceEvent {
    const volume = this.option(TONE_TAGS.SET_VOLUME, 'volume', 0, 100);
    if (volume !== undefined) return { kind: 'volume', volume };

    const number = this.option(TONE_TAGS.PLAY_BLOCK, 'block number', 0);
    if (number !== undefined) {
      const events = this.blocks.get(number);
      if (events === undefined) throw new SoundFormatError(`Block ${number} is not defined yet.`);
      return { kind: 'block', events };
    }

    const times = this.option(TONE_TAGS.REPEAT, 'multiplier', 2) ?? 1;
    const note = this.value('note', TONE_TAGS.SILENCE);
    return { kind: 'tone', note, units: this.value('duration', 1), times };
  }

  private value(name: string, least: number, most = 127): number {
    const value = this.values[this.at];
    if (value === undefined) throw new SoundFormatError(`The tone sequence ends before a ${name}.`);
    if (value < least || value > most) {
      throw new SoundFormatError(`The ${name} at byte ${this.at} cannot be ${value}.`);
    }
    this.at += 1;
    return value;
  }
}
