import type { TempoChange } from '../../../codecs/sound/clip.ts';
import { DEFAULT_BEATS_PER_MINUTE } from '../../../codecs/sound/midi.ts';
import { clamp } from '../../../common/numbers.ts';
import { ClipControl } from './controls.ts';

const NORMAL_RATE = 100_000;
const MIN_RATE = 10_000;
const MAX_RATE = 400_000;
const MIN_TEMPO = 10_000;
const MAX_TEMPO = 600_000;

/** In thousandths of a per cent. A recording changes its pitch with its rate; notes do not. */
export class RateControl extends ClipControl {
  getRate(): number {
    return Math.round(this.player.playback.settings.rate * NORMAL_RATE);
  }

  setRate(millirate: number): number {
    const rate = clamp(millirate, MIN_RATE, MAX_RATE);
    if (rate !== this.getRate()) this.player.playback.change({ rate: rate / NORMAL_RATE });
    return rate;
  }

  getMinRate(): number {
    return MIN_RATE;
  }

  getMaxRate(): number {
    return MAX_RATE;
  }
}

/** In thousandths of a beat a minute. */
export class TempoControl extends RateControl {
  getTempo(): number {
    return Math.round(this.writtenTempo() * (this.player.playback.settings.tempo?.factor ?? 1));
  }

  /** Lasts until the song next sets its own tempo. */
  setTempo(millitempo: number): number {
    const { playback } = this.player;
    const tempo = clamp(millitempo, MIN_TEMPO, MAX_TEMPO);
    playback.rewindIfEnded();
    const position = playback.position();
    const until = this.changes().find(({ time }) => time > position)?.time ?? Infinity;
    playback.change({ tempo: { factor: tempo / this.writtenTempo(), until } });
    return tempo;
  }

  private writtenTempo(): number {
    const position = this.player.playback.position();
    const change = this.changes().findLast(({ time }) => time <= position);
    return 1000 * (change?.beatsPerMinute ?? DEFAULT_BEATS_PER_MINUTE);
  }

  private changes(): readonly TempoChange[] {
    const { clip } = this.player.playback;
    return clip.kind === 'midi' ? clip.tempos : [];
  }
}
