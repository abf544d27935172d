import { sleep } from 'midlet-gl';
import { Manager } from 'midlet-gl/media';

const NOTE_MS = 80;
const VOLUME = 60;
/** A pentatonic scale in MIDI notes, which the gems climb. */
const GEM_NOTES = [72, 74, 76, 79, 81, 84];

async function playTune(...notes: number[]): Promise<void> {
  for (const note of notes) {
    Manager.playTone(note, NOTE_MS, VOLUME);
    await sleep(NOTE_MS);
  }
}

export const sounds = {
  knock(speed: number): void {
    Manager.playTone(45, 25, Math.min(VOLUME, Math.round(speed * 8)));
  },
  gem(count: number): void {
    const note = GEM_NOTES[count % GEM_NOTES.length]!;
    void playTune(note, note + 7);
  },
  fall: (): void => void playTune(64, 60, 56, 52, 48),
  goal: (): void => void playTune(72, 76, 79, 84, 79, 84),
};
