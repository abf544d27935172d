import { readFileSync } from 'node:fs';
import { SoundBankLoader } from 'spessasynth_core';
import { describe, expect, it } from 'vitest';
import {
  CONTROL_CHANGE,
  CONTROLLER,
  DRUM_CHANNEL,
  NOTE_ON,
  packMessage,
  PROGRAM_CHANGE,
} from '../../codecs/sound/midi-messages.ts';
import { readMidi } from '../../codecs/sound/midi.ts';
import { type Cue, cueOf } from '../../device/ports/audio.ts';
import { levelOf, midiOf, strongestNote } from '../../testing/sounds.ts';
import { createSynthesiser, SongRenderer } from './song-renderer.ts';

const RATE = 22_050;
const OCARINA = 79;
const TELEPHONE = 124;
const SNARE = 38;
const file = readFileSync(new URL('../../../public/sound/general-midi.sf2', import.meta.url));
const bank = SoundBankLoader.fromArrayBuffer(new Uint8Array(file).buffer);
const synthesiser = createSynthesiser(bank, RATE);

/** A bend of two semitones, and then half a second each of notes 69 and 76. */
const clip = readMidi(
  midiOf([
    0,
    0xc0,
    OCARINA,
    0,
    0xe0,
    0x7f,
    0x7f,
    0,
    0x90,
    69,
    100,
    50,
    69,
    0,
    0,
    76,
    100,
    50,
    76,
    0,
  ]),
);

/** Gives the part of the rendering between two times. */
function render(changes: Partial<Cue>, milliseconds: number) {
  const renderer = new SongRenderer(synthesiser, { ...cueOf(clip, 0), ...changes, clip });
  const frameAt = (time: number) => Math.round((time * RATE) / 1000);
  const [left] = renderer.render(frameAt(milliseconds))!;
  return (from: number, to: number) => left!.subarray(frameAt(from), frameAt(to));
}

describe('a song', () => {
  it('starts midway with its bend, and without the note that was skipped', () => {
    const part = render({ position: 250 }, 700);
    expect(levelOf(part(0, 240))).toBe(0);
    expect(strongestNote(part(400, 700), RATE)).toBe(78);
  });

  it('leaves nothing behind in the synthesiser for the next', () => {
    render({ midiSetup: [0xb00700], pitch: 5 }, 100);
    expect(strongestNote(render({}, 400)(100, 400), RATE)).toBe(71);
  });

  it('loops, at a rate and a pitch that leave each other alone', () => {
    const part = render({ passes: 2, rate: 2, pitch: -12 }, 2500);
    const notes = [100, 350, 600, 850].map((time) => strongestNote(part(time, time + 140), RATE));
    expect(notes).toEqual([59, 66, 59, 66]);
    expect(levelOf(part(2200, 2500))).toBeLessThan(0.0001);
  });

  describe("in SP-MIDI's banks", () => {
    const choose = (channel, bank, bankLow, program) => [
      packMessage(CONTROL_CHANGE | channel, CONTROLLER.bank, bank),
      packMessage(CONTROL_CHANGE | channel, CONTROLLER.bankLow, bankLow),
      packMessage(PROGRAM_CHANGE | channel, program),
    ];
    const strike = (channel, note, setup) => {
      const midiSetup = [...setup, packMessage(NOTE_ON | channel, note, 100)];
      return render({ passes: 0, midiSetup }, 200)(0, 200);
    };

    it('does not sound the notes that are meant for the vibrator', () => {
      const vibrator = choose(3, 0x79, 6, TELEPHONE);
      expect(levelOf(strike(3, 50, vibrator))).toBe(0);
      const telephone = choose(3, 0x79, 0, TELEPHONE);
      expect(levelOf(strike(3, 50, [...vibrator, ...telephone]))).toBeGreaterThan(0.001);
    });

    it('has drums on a second channel, until that goes back to a melody', () => {
      const drums = choose(10, 0x78, 0, 0);
      expect(strike(10, SNARE, drums)).toEqual(strike(DRUM_CHANNEL, SNARE, []));
      const melody = [...drums, ...choose(10, 0x79, 0, OCARINA)];
      expect(strongestNote(strike(10, 69, melody), RATE)).toBe(69);
    });
  });

  it('has all 128 instruments of General MIDI, and drums', () => {
    const programs = bank.presets
      .filter((preset) => !preset.isGMGSDrum)
      .map(({ program }) => program);
    expect(new Set(programs).size).toBe(128);
    expect(levelOf(render({ passes: 0, midiSetup: [0x99267f] }, 100)(0, 100))).toBeGreaterThan(
      0.005,
    );
  });
});
