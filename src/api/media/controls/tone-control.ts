import { readToneSequence, TONE_TAGS } from '../../../codecs/sound/tone-sequence.ts';
import { IllegalArgumentException, IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { type Bytes, unsignedBytes } from '../../io/bytes.ts';
import { checkGiven } from '../checks.ts';
import { failingAs } from '../exceptions.ts';
import { Player } from '../player.ts';
import { ClipControl } from './controls.ts';

export class ToneControl extends ClipControl {
  static readonly VERSION = TONE_TAGS.VERSION;
  static readonly TEMPO = TONE_TAGS.TEMPO;
  static readonly RESOLUTION = TONE_TAGS.RESOLUTION;
  static readonly BLOCK_START = TONE_TAGS.BLOCK_START;
  static readonly BLOCK_END = TONE_TAGS.BLOCK_END;
  static readonly PLAY_BLOCK = TONE_TAGS.PLAY_BLOCK;
  static readonly SET_VOLUME = TONE_TAGS.SET_VOLUME;
  static readonly REPEAT = TONE_TAGS.REPEAT;
  static readonly C4 = TONE_TAGS.C4;
  static readonly SILENCE = TONE_TAGS.SILENCE;

  setSequence(sequence: Bytes): void {
    if (this.player.getState() >= Player.PREFETCHED) {
      throw new IllegalStateException('The sequence must be set before the player is prefetched.');
    }
    const bytes = unsignedBytes(checkGiven('sequence', sequence));
    this.player.playback.load(failingAs(IllegalArgumentException, () => readToneSequence(bytes)));
  }
}
