import { clamp } from '../../../common/numbers.ts';
import { PlayerListener } from '../player-listener.ts';
import { ClipControl } from './controls.ts';

export const MAX_LEVEL = 100;

export class VolumeControl extends ClipControl {
  private level = MAX_LEVEL;
  private muted = false;

  getLevel(): number {
    return this.level;
  }

  /** From 0 to 100, in proportion to the amplitude. Returns the level that was set. */
  setLevel(level: number): number {
    this.change(clamp(level, 0, MAX_LEVEL), this.muted);
    return this.level;
  }

  isMuted(): boolean {
    return this.muted;
  }

  setMute(muted: boolean): void {
    this.change(this.level, muted);
  }

  private change(level: number, muted: boolean): void {
    if (level === this.level && muted === this.muted) return;
    this.level = level;
    this.muted = muted;
    this.player.playback.setGain(muted ? 0 : level / MAX_LEVEL);
    this.player.emit(PlayerListener.VOLUME_CHANGED, this);
  }
}
