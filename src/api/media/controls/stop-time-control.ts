import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { toMicroseconds } from '../time-base.ts';
import { ClipControl } from './controls.ts';

export class StopTimeControl extends ClipControl {
  /** `Long.MAX_VALUE`, as nearly as a number can say it. */
  static readonly RESET = 2 ** 63;

  getStopTime(): number {
    return Math.min(toMicroseconds(this.player.playback.stopTime), StopTimeControl.RESET);
  }

  /** The player stops at this media time, once. */
  setStopTime(time: number): void {
    const { playback } = this.player;
    const isReset = time >= StopTimeControl.RESET;
    if (playback.isPlaying && playback.stopTime !== Infinity && !isReset) {
      throw new IllegalStateException('The player is started and already has a stop time.');
    }
    playback.setStopTime(isReset ? Infinity : time / 1000);
  }
}
