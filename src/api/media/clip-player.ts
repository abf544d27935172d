import type { Clip } from '../../codecs/sound/clip.ts';
import { clamp } from '../../common/numbers.ts';
import { MetaDataControl } from './controls/meta-data-control.ts';
import { MIDIControl } from './controls/midi-control.ts';
import { PitchControl } from './controls/pitch-control.ts';
import { RateControl, TempoControl } from './controls/rate-control.ts';
import { StopTimeControl } from './controls/stop-time-control.ts';
import { ToneControl } from './controls/tone-control.ts';
import { VolumeControl } from './controls/volume-control.ts';
import { Playback, type PlaybackObserver } from './playback.ts';
import { PlayerListener } from './player-listener.ts';
import { Player } from './player.ts';
import { toMicroseconds } from './time-base.ts';

/** The player of every sound. It has read all its data by the time that it is made. */
export class ClipPlayer extends Player implements PlaybackObserver {
  readonly playback: Playback;

  constructor(clip: Clip) {
    super();
    this.playback = new Playback(clip, this);
    const { controls } = this;
    controls.VolumeControl = new VolumeControl(this);
    controls.StopTimeControl = new StopTimeControl(this);
    controls.MetaDataControl = new MetaDataControl(this);
    if (clip.kind === 'midi') {
      controls.MIDIControl = new MIDIControl(this);
      controls.TempoControl = new TempoControl(this);
    }
    if (clip.kind === 'tones') controls.ToneControl = new ToneControl(this);
    if (clip.kind === 'tones' || clip.kind === 'midi') {
      controls.PitchControl = new PitchControl(this);
    }
    controls.RateControl = controls.TempoControl ?? new RateControl(this);
  }

  getContentType(): string {
    this.requireRealized();
    return this.playback.clip.contentType;
  }

  getDuration(): number {
    this.requireOpen();
    return toMicroseconds(this.playback.clip.duration);
  }

  getMediaTime(): number {
    this.requireOpen();
    return toMicroseconds(this.playback.position());
  }

  setMediaTime(time: number): number {
    this.requireRealized();
    const duration = this.getDuration();
    this.playback.seek(time >= duration ? Infinity : time / 1000);
    return clamp(time, 0, duration);
  }

  override setLoopCount(count: number): void {
    super.setLoopCount(count);
    this.playback.setLoopCount(count === -1 ? Infinity : count);
  }

  passEnded(): void {
    if (this.playback.isPlaying) {
      this.emit(PlayerListener.END_OF_MEDIA, this.getDuration());
      this.emit(PlayerListener.STARTED, 0);
    } else {
      this.stopped(PlayerListener.END_OF_MEDIA);
    }
  }

  stopTimeReached(): void {
    this.stopped(PlayerListener.STOPPED_AT_TIME);
  }

  protected override onPrefetch(): void {
    this.playback.prepare();
  }

  protected onStart(): void {
    this.playback.rewindIfEnded();
    this.emit(PlayerListener.STARTED, this.getMediaTime());
    this.playback.start();
  }

  protected onStop(): void {
    this.playback.stop();
  }

  protected override onDeallocate(): void {
    this.playback.stop();
  }
}
