import { MAX_SOUND_BYTES } from '../../../codecs/sound/clip.ts';
import { type PcmFormat, WAV_HEADER_BYTES, WAV_TYPE } from '../../../codecs/sound/wav.ts';
import { clamp } from '../../../common/numbers.ts';
import { currentDevice } from '../../../device/current-device.ts';
import type { QueuedCall } from '../../../device/event-queue.ts';
import { IllegalStateException, IOException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { once } from '../../../vm/runtime/replay.ts';
import type { OutputStream } from '../../io/output-stream.ts';
import { checkBetween, checkGiven } from '../checks.ts';
import { mediaState } from '../media-state.ts';
import { PlayerListener } from '../player-listener.ts';
import type { CapturePlayer } from './capture-player.ts';
import { createRecordFile } from './record-file.ts';
import { Recording } from './recording.ts';

const COLLECT_MS = 100;
const NO_LIMIT = 0x7fffffff;

interface Destination {
  readonly stream: OutputStream;
  /** Whether the stream is a file that this control opened, and must close. */
  readonly isOwn: boolean;
}

/** Records the microphone as a WAV file, which is written at `commit`. */
export class RecordControl extends JavaObject {
  private readonly player: CapturePlayer;
  private recording: Recording;
  private destination: Destination | undefined = undefined;
  private sizeLimit = NO_LIMIT;
  /** From `startRecord` to `stopRecord`. Sound is taken only while the player runs too. */
  private isArmed = false;
  private hasBegun = false;
  /** The time up to which sound has been taken, while it is. */
  private collectedUntil: number | undefined = undefined;
  private nextCollection: QueuedCall | undefined = undefined;

  /** @internal */
  constructor(player: CapturePlayer, format: PcmFormat) {
    super();
    this.player = player;
    this.recording = new Recording(format);
  }

  getContentType(): string {
    return WAV_TYPE;
  }

  setRecordStream(stream: OutputStream): void {
    checkGiven('stream', stream);
    this.requireFree(this.destination?.isOwn === true);
    this.destination = { stream, isOwn: false };
  }

  /** Takes a `file:` URL. The file is made, or emptied. */
  setRecordLocation(locator: string): void {
    checkGiven('locator', locator);
    this.requireFree(this.destination?.isOwn === false);
    this.takeDestination()?.stream.close();
    this.destination = { stream: createRecordFile(locator), isOwn: true };
  }

  /** In bytes. A recording that reaches it is committed. Returns the limit that was set. */
  setRecordSizeLimit(size: number): number {
    checkBetween('size limit', size, 1, Infinity);
    this.sizeLimit = size >= NO_LIMIT ? NO_LIMIT : clamp(size, WAV_HEADER_BYTES, MAX_SOUND_BYTES);
    return this.sizeLimit;
  }

  startRecord(): void {
    if (this.destination === undefined) {
      throw new IllegalStateException('Call setRecordStream or setRecordLocation first.');
    }
    this.hasBegun = true;
    this.setArmed(true);
  }

  stopRecord(): void {
    this.setArmed(false);
  }

  commit(): void {
    const job = once(() => {
      this.stopRecord();
      const bytes = this.recording.toWav(this.sizeLimit);
      const destination = this.takeDestination();
      return destination && { ...destination, bytes };
    });
    if (job === undefined) return;
    once(() => job.stream.writeFrom(job.bytes, 0, job.bytes.length));
    if (job.isOwn) job.stream.close();
    else job.stream.flush();
  }

  reset(): void {
    this.stopRecord();
    this.recording = new Recording(this.recording.format);
  }

  /** @internal The player is closing. */
  release(): void {
    this.stopRecord();
    const destination = this.takeDestination();
    if (destination?.isOwn) destination.stream.close();
  }

  /** @internal Takes the sound so far, and goes on or not as the player and the app now want. */
  followPlayer(): void {
    const { clock, host } = currentDevice();
    const { timeline } = mediaState();
    const now = clock.now();
    const samples = host.capture?.readSamples(this.player, this.recording.format.sampleRate);
    if (this.collectedUntil !== undefined) {
      this.recording.add(samples ?? new Float32Array(), now - this.collectedUntil);
    }

    timeline.cancel(this.nextCollection);
    this.collectedUntil = undefined;
    if (!this.isArmed || !this.player.isRunning) return;
    if (this.recording.duration >= this.recording.capacity(this.sizeLimit)) {
      this.player.events.post(this as RecordControl, 'commitWhenFull');
      return;
    }
    this.collectedUntil = now;
    this.nextCollection = timeline.postAt(now + COLLECT_MS, this as RecordControl, 'followPlayer');
  }

  /** @internal */
  commitWhenFull(): void {
    try {
      this.commit();
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.player.emit(PlayerListener.RECORD_ERROR, error.getMessage());
    }
  }

  private setArmed(isArmed: boolean): void {
    if (isArmed === this.isArmed) return;
    this.isArmed = isArmed;
    const event = isArmed ? PlayerListener.RECORD_STARTED : PlayerListener.RECORD_STOPPED;
    this.player.emit(event, this.player.getMediaTime());
    this.followPlayer();
  }

  private takeDestination(): Destination | undefined {
    const { destination } = this;
    this.destination = undefined;
    this.hasBegun = false;
    this.reset();
    return destination;
  }

  private requireFree(hasOtherKind: boolean): void {
    if (this.hasBegun || hasOtherKind) {
      throw new IllegalStateException('The last recording has not been committed.');
    }
  }
}
