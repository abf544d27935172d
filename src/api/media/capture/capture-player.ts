import { type PcmFormat, WAV_TYPE } from '../../../codecs/sound/wav.ts';
import { currentDevice } from '../../../device/current-device.ts';
import type { CaptureKind } from '../../../device/ports/camera.ts';
import type { ScreenSize } from '../../../device/profile.ts';
import { Throwable } from '../../../vm/runtime/throwable.ts';
import { MediaException } from '../exceptions.ts';
import { mediaState, type Restorable } from '../media-state.ts';
import { PlayerListener } from '../player-listener.ts';
import { Player } from '../player.ts';
import { toMicroseconds } from '../time-base.ts';
import { switchOn } from './capture-device.ts';
import { RecordControl } from './record-control.ts';
import { VideoControl } from './video-control.ts';

export const CAMERA_TYPE = 'video/x-raw';

/** The player of a camera or a microphone, which is on from `open` until `close`. */
export class CapturePlayer extends Player implements Restorable {
  private readonly kind: CaptureKind;
  /** The milliseconds that it had run for when it last stopped. */
  private elapsed = 0;
  private startedAt: number | undefined = undefined;

  static async open(kind: CaptureKind): Promise<CapturePlayer> {
    const player = new CapturePlayer(kind);
    await switchOn(player, kind);
    mediaState().active.add(player);
    return player;
  }

  private constructor(kind: CaptureKind) {
    super();
    this.kind = kind;
  }

  addViewfinder(source: ScreenSize): void {
    this.controls.VideoControl = new VideoControl(this, source);
    this.controls.GUIControl = this.controls.VideoControl;
  }

  addRecorder(format: PcmFormat): void {
    this.controls.RecordControl = new RecordControl(this, format);
  }

  getContentType(): string {
    this.requireRealized();
    return this.kind === 'camera' ? CAMERA_TYPE : WAV_TYPE;
  }

  getDuration(): number {
    this.requireOpen();
    return Player.TIME_UNKNOWN;
  }

  getMediaTime(): number {
    this.requireOpen();
    const now = currentDevice().clock.now();
    return toMicroseconds(this.elapsed + now - (this.startedAt ?? now));
  }

  setMediaTime(): number {
    this.requireRealized();
    throw new MediaException('Live media cannot be moved to another time.');
  }

  get isRunning(): boolean {
    return this.startedAt !== undefined;
  }

  restore(): void {
    void this.reopen();
  }

  protected onStart(): void {
    this.emit(PlayerListener.STARTED, this.getMediaTime());
    this.setRunning(true);
  }

  protected onStop(): void {
    this.setRunning(false);
  }

  protected override onClose(): void {
    this.controls.RecordControl?.release();
    this.controls.VideoControl?.release();
    mediaState().active.delete(this);
    currentDevice().host.capture?.close(this);
  }

  private setRunning(isRunning: boolean): void {
    this.elapsed = this.getMediaTime() / 1000;
    this.startedAt = isRunning ? currentDevice().clock.now() : undefined;
    this.controls.RecordControl?.followPlayer();
    this.controls.VideoControl?.redraw();
  }

  private async reopen(): Promise<void> {
    try {
      await switchOn(this, this.kind);
      if (this.getState() === Player.CLOSED) currentDevice().host.capture?.close(this);
    } catch (error) {
      if (!(error instanceof Throwable)) throw error;
      this.emit(PlayerListener.ERROR, error.getMessage());
      this.close();
    }
  }
}
