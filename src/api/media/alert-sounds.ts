import { frequencyOf, ToneWriter } from '../../codecs/sound/tones.ts';
import { beep } from './beep.ts';

const NOTE_MS = 90;
const GAIN = 0.5;
const LEGATO = 0.85;

/** As MIDI notes. */
const TUNES = {
  INFO: [84],
  CONFIRMATION: [79, 84],
  WARNING: [81, 81],
  ERROR: [72, 66, 60],
  ALARM: [88, 84, 88, 84, 88, 84],
};

export function playAlertSound(kind: keyof typeof TUNES): void {
  const writer = new ToneWriter();
  for (const note of TUNES[kind]) writer.add(frequencyOf(note), NOTE_MS, GAIN, LEGATO);
  beep(writer.finish());
}
