import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fuzzRuns } from '../../testing/fuzz.ts';
import {
  bigEndian,
  chunk,
  littleEndian,
  midiOf,
  ringingToneOf,
  sineWav,
  tempoEvent,
  wavOf,
} from '../../testing/sounds.ts';
import {
  MAX_SOUND_BYTES,
  type MidiClip,
  type SampledClip,
  SoundFormatError,
  type ToneClip,
} from './clip.ts';
import { unpackMessage } from './midi-messages.ts';
import { readSound } from './read-sound.ts';
import { decodeSamples } from './samples.ts';

const text = (letters: string) => [...Buffer.from(letters, 'latin1')];
const filled = (length: number) => Array.from({ length }, () => 0);

function samplesOf(file: Uint8Array) {
  const channels = decodeSamples(readSound(file) as SampledClip);
  return channels.map((samples) => Array.from(samples, (sample) => sample * 0x8000 || 0));
}

/** Start, length and frequency, each to the nearest whole number. */
function tonesOf(file: Uint8Array) {
  const { tones } = readSound(file) as ToneClip;
  return tones.map(({ start, length, frequency }) => [start, length, frequency].map(Math.round));
}

function eventsOf(file: Uint8Array) {
  const { messages, times } = readSound(file) as MidiClip;
  return Array.from(messages, (message, index) => [times[index], ...unpackMessage(message)]);
}

const sequence = (...values: number[]) => Uint8Array.of(-2, 1, ...values);
const smaf = (track: string, body: number[]) => Uint8Array.from(chunk('MMMD', chunk(track, body)));

const IMA = wavOf(
  { tag: 0x11, bits: 4, blockSize: 6 },
  [100, 0, 0, 0, 0x07, 0x09, 50, 0, 10, 0, 0x04],
);
const MS_ADPCM = wavOf({ tag: 2, bits: 4, blockSize: 8 }, [1, 16, 0, 20, 0, 10, 0, 0x2f]);
const SONG = midiOf([50, ...tempoEvent(60)], [0, 0x90, 60, 100, 100, 60, 0]);
const RINGING_TONE = ringingToneOf(1, '000 00 0000 00000010  100 01100  001 1010 010 00');
const BLOCKS = sequence(-3, 15, -5, 0, 69, 16, -1, 8, -6, 0, -7, 0, -8, 50, -9, 3, 81, 4, -7, 0);
const AMR = Uint8Array.from([...text('#!AMR\n'), 0x3c, ...filled(31), 0x04, ...filled(12), 0x7c]);
const MP3_FRAME = [0xff, 0xfb, 0x94, 0, ...filled(380)];
const HANDY_PHONE = smaf('MTR\x01', [
  0,
  0,
  2,
  2,
  0,
  0,
  ...chunk('Mtsq', [0, 0, 0x30, 73, 0, 0, 0x32, 1, 25, 0x19, 0x80, 0, 0, 0, 0, 0]),
]);
const MOBILE = smaf('MTR\x05', [
  2,
  0,
  3,
  3,
  ...filled(16),
  ...chunk('Mtsq', [0, 0x91, 60, 90, 10, 20, 0x81, 62, 10, 0, 0xff, 0x2f, 0]),
]);
const SMAF_AUDIO = smaf('ATR\0', [0, 0, 0x11, 0, 2, 2, ...chunk('Awa\x01', [0xf7])]);

describe('WAV', () => {
  it('has unsigned samples of 8 bits and signed ones of 16, channel by channel', () => {
    expect(samplesOf(wavOf({ tag: 1, bits: 8 }, [0, 128, 192]))).toEqual([[-32768, 0, 16384]]);
    const data = [1, -2, 3, -4].flatMap((value) => littleEndian(value, 2));
    expect(samplesOf(wavOf({ tag: 1, bits: 16, channels: 2 }, data))).toEqual([
      [1, 3],
      [-2, -4],
    ]);
  });

  it('expands u-law and A-law to the values of G.711', () => {
    const uLaw = wavOf({ tag: 7, bits: 8 }, [0x00, 0x80, 0xff, 0xfe]);
    expect(samplesOf(uLaw)).toEqual([[-32124, 32124, 0, 8]]);
    const aLaw = wavOf({ tag: 6, bits: 8 }, [0x2a, 0xaa, 0x55, 0xd5]);
    expect(samplesOf(aLaw)).toEqual([[-32256, 32256, -8, 8]]);
  });

  it('starts each block of IMA ADPCM afresh, and plays a short last one', () => {
    // Steps 7, 16, 14 and 13 give +11, +2, -4 and +1; steps 19 and 23 give +21 and +2.
    expect(samplesOf(IMA)).toEqual([[100, 111, 113, 109, 110, 50, 71, 73]]);
  });

  it("predicts Microsoft's ADPCM from the last two samples", () => {
    // 2 * 20 - 10 + 2 * 16, and then 2 * 62 - 20 - 16.
    expect(samplesOf(MS_ADPCM)).toEqual([[10, 20, 62, 88]]);
  });

  it('plays as much as there is of a file that is cut short', () => {
    expect(readSound(sineWav(440, 1000).subarray(0, 44 + 4001)).duration).toBe(250);
  });

  it('is silence of the right length in a coding that is not supported', () => {
    const clip = readSound(wavOf({ tag: 0x31, bits: 8 }, filled(4000)));
    expect(clip).toMatchObject({ kind: 'silence', duration: 500, reason: /0x31/ });
  });
});

describe('MIDI', () => {
  it('times every track by the tempo of any, and follows running status', () => {
    // 50 ticks of 10 ms, and 50 of 20 ms.
    expect(eventsOf(SONG)).toEqual([
      [0, 0x90, 60, 100],
      [1500, 0x90, 60, 0],
    ]);
    expect(readSound(SONG).duration).toBe(1500);
  });

  it('skips system exclusive messages, and takes its title from the first track', () => {
    const file = midiOf([0, 0xff, 3, 2, ...text('Hi'), 0, 0xf0, 2, 1, 0xf7, 10, 0xc0, 5]);
    expect(eventsOf(file)).toEqual([[100, 0xc0, 5, 0]]);
    expect(readSound(file).tags).toEqual({ title: 'Hi' });
  });

  it('ends where the next song of a pack begins', () => {
    const pack = Uint8Array.from([...SONG, ...midiOf([0, 0x91, 72, 100])]);
    expect(eventsOf(pack)).toEqual(eventsOf(SONG));
  });
});

describe('a tone sequence', () => {
  it('plays blocks, rests and repeats at its tempo', () => {
    // At 60 beats a minute, a unit is 62.5 ms.
    expect(tonesOf(BLOCKS)).toEqual([
      [0, 1000, 440],
      [1500, 750, 880],
      [2250, 1000, 440],
    ]);
    expect((readSound(BLOCKS) as ToneClip).tones.map(({ gain }) => gain)).toEqual([1, 0.5, 0.5]);
    expect(readSound(BLOCKS).duration).toBe(3750);
  });

  it.each([
    [[-3, 4, 60, 1], /tempo/],
    [[60, 0], /duration/],
    [[60], /ends before/],
    [[-7, 3], /Block 3/],
    [[-5, 0, 60, 1, -6, 1], /block end/],
    [[-8, 101], /volume/],
  ])('refuses %j', (values, cause) => {
    expect(() => readSound(sequence(...values))).toThrow(cause);
  });

  it('refuses blocks that double without end', () => {
    const doubling = filled(60).flatMap((_, n) => [-5, n + 1, -7, n, -7, n, -6, n + 1]);
    const file = sequence(-5, 0, -8, 1, -6, 0, ...doubling, -7, 60);
    expect(() => readSound(file)).toThrow(/events/);
  });
});

describe('a ringing tone', () => {
  const A = '001 1010 010 00';

  it('starts in the scale whose A is 880 Hz', () => {
    expect(tonesOf(RINGING_TONE)).toEqual([[0, 540, 880]]);
    expect(readSound(RINGING_TONE).duration).toBe(600);
  });

  it('keeps the tempo but not the scale or the style from one pattern to the next', () => {
    const first = `000 00 0000 00000100  100 01100  010 00  011 01  ${A}`;
    const file = ringingToneOf(2, `${first}  000 01 0000 00000001 ${A}`);
    expect(tonesOf(file)).toEqual([
      [0, 600, 440],
      [600, 540, 880],
    ]);
  });

  it('repeats a pattern, and recalls one by its number', () => {
    const file = ringingToneOf(2, `000 10 0010 00000010 100 01100 ${A}  000 10 0000 00000000`);
    expect(readSound(file).duration).toBe(4 * 600);
  });

  it('plays at 63 beats a minute with no tempo, and with a last pattern that is short', () => {
    const file = ringingToneOf(1, '000 00 0000 00001001  001 1010 010 01');
    expect(readSound(file).duration).toBeCloseTo((1.5 * 60_000) / 63);
  });
});

describe('SMAF', () => {
  it('turns a handy-phone score into MIDI', () => {
    expect(eventsOf(HANDY_PHONE)).toEqual([
      [0, 0xc0, 73, 0],
      [100, 0x90, 69, 100],
      [612, 0x80, 69, 0],
    ]);
  });

  it("keeps a channel's velocity for the notes of a mobile score that give none", () => {
    expect(eventsOf(MOBILE)).toEqual([
      [0, 0x91, 60, 90],
      [50, 0x81, 60, 0],
      [100, 0x91, 62, 90],
      [150, 0x81, 62, 0],
    ]);
  });

  it("decodes Yamaha's ADPCM, low nibble first", () => {
    // 15/8 of 127, and then of 127 * 614/256.
    expect(samplesOf(SMAF_AUDIO)).toEqual([[238, 238 - 570]]);
  });
});

describe('readSound', () => {
  it('counts 20 ms for each frame of AMR', () => {
    expect(readSound(AMR)).toMatchObject({ kind: 'amr', duration: 60 });
  });

  it('counts the frames of an MP3 file after its tag', () => {
    const tag = [...text('ID3'), 3, 0, 0, 0, 0, 0, 4, 0xff, 0xfb, 0x94, 0];
    const file = Uint8Array.from([...tag, ...MP3_FRAME, ...MP3_FRAME]);
    expect(readSound(file)).toMatchObject({ kind: 'mp3', duration: (2 * 1152) / 48 });
  });

  it('reads the big-endian samples of an AU file', () => {
    const header = [24, 2, 3, 8000, 1].flatMap((value) => bigEndian(value, 4));
    expect(samplesOf(Uint8Array.from([...text('.snd'), ...header, 1, 2]))).toEqual([[258]]);
  });

  it('says why it refuses bytes', () => {
    expect(() => readSound(new Uint8Array())).toThrow('The sound is empty.');
    expect(() => readSound(Uint8Array.from(text('<html>')))).toThrow(/no sound format/);
    expect(() => readSound(new Uint8Array(MAX_SOUND_BYTES + 1))).toThrow(/over the limit/);
  });

  it('reads a damaged file or refuses it, and never fails otherwise', () => {
    const stereo = wavOf({ tag: 0x11, bits: 4, channels: 2, blockSize: 16 }, filled(44));
    const files = [IMA, stereo, MS_ADPCM, sineWav(440, 2), SONG, RINGING_TONE, BLOCKS, AMR];
    files.push(Uint8Array.from(MP3_FRAME), HANDY_PHONE, MOBILE, SMAF_AUDIO);
    const edits = fc.array(fc.tuple(fc.nat(70), fc.oneof(fc.nat(255), fc.nat(8))), {
      maxLength: 4,
    });
    const property = fc.property(
      fc.constantFrom(...files),
      edits,
      fc.nat(400),
      (file, changes, end) => {
        const bytes = file.slice(0, end);
        for (const [at, value] of changes) bytes[at] = value;
        try {
          const clip = readSound(bytes);
          expect(clip.duration >= 0 && clip.duration < Infinity).toBe(true);
          if (clip.kind !== 'sampled') return;
          for (const samples of decodeSamples(clip)) {
            expect(samples.every((sample) => Math.abs(sample) <= 1)).toBe(true);
          }
        } catch (error) {
          if (!(error instanceof SoundFormatError)) throw error;
        }
      },
    );
    fc.assert(property, fuzzRuns(135, 5000));
  });
});
