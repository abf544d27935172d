// Smart Messaging ringing tones (`.ott`), the tunes of Nokia's `Sound`.
import { SoundFormatError, type ToneClip } from './clip.ts';
import { frequencyOf, ToneWriter, wholeNoteAt } from './tones.ts';

const COMMAND = { programming: 0b0100101, unicode: 0b0100010, sound: 0b0011101 };
const SONG = { basic: 1, temporary: 2 };
const INSTRUCTION = { note: 1, scale: 2, style: 3, tempo: 4, volume: 5 };
/** The bits that follow each instruction's three, by its number. */
const OPERAND_BITS = [0, 9, 2, 2, 5, 4, 0, 0];
const PATTERN_HEADER_BITS = 17;
/** As a pattern's number of repeats. */
const FOR_EVER = 15;

const TEMPOS = [
  25, 28, 31, 35, 40, 45, 50, 56, 63, 70, 80, 90, 100, 112, 125, 140, 160, 180, 200, 225, 250, 285,
  320, 355, 400, 450, 500, 565, 635, 715, 800, 900,
];
/** Plain, dotted, double-dotted and triplet. */
const LENGTH_FACTORS = [1, 1.5, 1.75, 2 / 3];
/** How much of a note sounds in the natural, continuous and staccato styles. */
const LEGATO = [0.9, 1, 0.5, 0.9];
/** The C of the lowest scale, whose A is 440 Hz. */
const LOWEST_NOTE = 60;
const MAX_VOLUME = 15;
const DEFAULTS = { scale: 1, style: 0, tempo: 63, volume: 7 };

interface Instruction {
  readonly type: number;
  readonly operand: number;
}

class BitCursor {
  private readonly bytes: Uint8Array;
  private at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  has(count: number): boolean {
    return this.at + count <= this.bytes.length * 8;
  }

  read(count: number): number {
    let value = 0;
    for (const end = this.at + count; this.at < end; this.at++) {
      value = (value << 1) | (((this.bytes[this.at >> 3] ?? 0) >> (7 - (this.at & 7))) & 1);
    }
    return value;
  }
}

export function isRingingTone(bytes: Uint8Array): boolean {
  const [parts = 0, first = 0, second = 0] = bytes;
  const isSound = second >> 1 === COMMAND.sound || second >> 1 === COMMAND.unicode;
  return parts > 0 && first >> 1 === COMMAND.programming && isSound;
}

export function readRingingTone(bytes: Uint8Array): ToneClip {
  if (!isRingingTone(bytes)) throw new SoundFormatError('The data is not a ringing tone.');
  const bits = new BitCursor(bytes.subarray(2));
  skipToPatterns(bits);

  const singer = new Singer();
  const patterns = new Map<number, Instruction[]>();
  for (let left = bits.read(8); left > 0 && bits.has(PATTERN_HEADER_BITS); left--) {
    if (bits.read(3) !== 0) break;
    const id = bits.read(2);
    const repeats = bits.read(4);
    const length = bits.read(8);
    if (length > 0) patterns.set(id, readPattern(bits, length));

    const pattern = patterns.get(id) ?? [];
    if (repeats === FOR_EVER) {
      singer.writer.loopStart = singer.writer.time;
      singer.sing(pattern);
      break;
    }
    for (let pass = 0; pass <= repeats; pass++) singer.sing(pattern);
  }
  return singer.writer.finish();
}

function skipToPatterns(bits: BitCursor): void {
  const isUnicode = bits.read(7) === COMMAND.unicode;
  if (isUnicode) bits.read(8);
  const songType = bits.read(3);
  if (songType === SONG.basic) {
    for (let left = bits.read(4); left > 0; left--) bits.read(isUnicode ? 16 : 8);
  } else if (songType !== SONG.temporary) {
    throw new SoundFormatError(`Ringing tones of song type ${songType} are not supported.`);
  }
}

/** A last pattern is often shorter than it says. */
function readPattern(bits: BitCursor, length: number): Instruction[] {
  const pattern: Instruction[] = [];
  while (pattern.length < length) {
    const type = bits.read(3);
    const size = OPERAND_BITS[type]!;
    if (size === 0 || !bits.has(size)) break;
    pattern.push({ type, operand: bits.read(size) });
  }
  return pattern;
}

class Singer {
  readonly writer = new ToneWriter();
  private tempo = DEFAULTS.tempo;
  private volume = DEFAULTS.volume;

  /** Tempo and volume last from one pattern to the next; scale and style do not. */
  sing(pattern: readonly Instruction[]): void {
    let { scale, style } = DEFAULTS;
    for (const { type, operand } of pattern) {
      if (type === INSTRUCTION.scale) scale = operand;
      else if (type === INSTRUCTION.style) style = operand;
      else if (type === INSTRUCTION.tempo) this.tempo = TEMPOS[operand]!;
      else if (type === INSTRUCTION.volume) this.volume = operand;
      else this.note(operand, scale, style);
    }
  }

  /** Four bits of pitch, where 1 is C, then three of length and two of its factor. */
  private note(operand: number, scale: number, style: number): void {
    const value = operand >> 5;
    const share = LENGTH_FACTORS[operand & 3]! / 2 ** ((operand >> 2) & 7);
    const isRest = value === 0 || value > 12;
    const frequency = isRest ? 0 : frequencyOf(LOWEST_NOTE + 12 * scale + value - 1);
    const gain = Math.sqrt(this.volume / MAX_VOLUME);
    this.writer.add(frequency, share * wholeNoteAt(this.tempo), gain, LEGATO[style]);
  }
}
