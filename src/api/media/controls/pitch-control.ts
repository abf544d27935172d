import { clamp } from '../../../common/numbers.ts';
import { ClipControl } from './controls.ts';

const MAX_PITCH = 24_000;

/** Transposes tones and MIDI, in thousandths of a semitone. */
export class PitchControl extends ClipControl {
  getPitch(): number {
    return Math.round(this.player.playback.settings.pitch * 1000);
  }

  setPitch(millisemitones: number): number {
    const pitch = clamp(millisemitones, -MAX_PITCH, MAX_PITCH);
    if (pitch !== this.getPitch()) this.player.playback.change({ pitch: pitch / 1000 });
    return pitch;
  }

  getMinPitch(): number {
    return -MAX_PITCH;
  }

  getMaxPitch(): number {
    return MAX_PITCH;
  }
}
