import { frequencyOf, ToneWriter } from '../../codecs/sound/tones.ts';
import { beep } from './beep.ts';

const NOTE_MS = 90;
const GAIN = 0.5;
const LEGATO = 0.85;

/** As MIDI notes. */
const TUNES = {
  info: [84],
  confirmation: [79, 84],
  warning: [81, 81],
  error: [72, 66, 60],
  alarm: [88, 84, 88, 84, 88, 84],
};

export function playAlertSound(kind: keyof typeof TUNES): void {
  const writer = new ToneWriter();
  for (const note of TUNES[kind]) writer.add(frequencyOf(note), NOTE_MS, GAIN, LEGATO);
  beep(writer.finish());
}
