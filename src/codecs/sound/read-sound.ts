import { isAmr, readAmr } from './amr.ts';
import { isAu, readAu } from './au.ts';
import { type Clip, MAX_SOUND_BYTES, SoundFormatError } from './clip.ts';
import { isMidi, readMidi } from './midi.ts';
import { isMpegAudio, readMp3 } from './mp3.ts';
import { isRingingTone, readRingingTone } from './ringing-tone.ts';
import { isSmaf, readSmaf } from './smaf.ts';
import { isToneSequence, readToneSequence } from './tone-sequence.ts';
import { isRiff, readWav, riffChunk } from './wav.ts';

/** Goes by the bytes alone, since apps often name the wrong type. The clip keeps `bytes`. */
export function readSound(bytes: Uint8Array): Clip {
  if (bytes.length > MAX_SOUND_BYTES) {
    throw new SoundFormatError(`The sound is over the limit of ${MAX_SOUND_BYTES} bytes.`);
  }
  if (isMidi(bytes)) return readMidi(bytes);
  if (isRiff(bytes, 'WAVE')) return readWav(bytes);
  if (isRiff(bytes, 'RMID')) return readMidi(riffChunk(bytes, 'data'));
  if (isAmr(bytes)) return readAmr(bytes);
  if (isSmaf(bytes)) return readSmaf(bytes);
  if (isAu(bytes)) return readAu(bytes);
  if (isToneSequence(bytes)) return readToneSequence(bytes);
  if (isRingingTone(bytes)) return readRingingTone(bytes);
  if (isMpegAudio(bytes)) return readMp3(bytes);
  throw new SoundFormatError(
    bytes.length === 0
      ? 'The sound is empty.'
      : 'The data is in no sound format that is supported.',
  );
}
