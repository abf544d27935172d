import type { ScreenSize } from '../../../device/profile.ts';
import { RefusalError } from '../../../suite/suite.ts';
import type { Film } from './recording.ts';

/** Video keeps one colour for each 2x2 block, so a phone's pixel must fill one. */
const SCALE = 2;
const BITS_PER_SECOND = 4_000_000;
const MAX_BYTES = 500 * 2 ** 20;
const CHUNK_MS = 1000;
/** Time for the browser to take a picture from the canvas. */
const SETTLE_MS = 150;
const TYPES = ['video/webm;codecs=vp8', 'video/mp4'];

/** A video by the browser's own encoder. */
export class VideoFilm implements Film {
  readonly intervalMs = 10;
  private readonly small: CanvasRenderingContext2D;
  private readonly large: CanvasRenderingContext2D;
  private readonly recorder: MediaRecorder;
  private readonly chunks: Blob[] = [];
  private readonly type: string;

  constructor({ width, height }: ScreenSize) {
    const type = TYPES.find((each) => globalThis.MediaRecorder?.isTypeSupported(each));
    if (type === undefined) throw new RefusalError('This browser cannot record video. Try a GIF.');
    this.type = type;
    this.small = createContext(width, height);
    this.large = createContext(width * SCALE, height * SCALE);
    this.large.imageSmoothingEnabled = false;
    this.recorder = new MediaRecorder(this.large.canvas.captureStream(), {
      mimeType: type,
      videoBitsPerSecond: BITS_PER_SECOND,
    });
    this.recorder.ondataavailable = ({ data }) => this.chunks.push(data);
    this.recorder.start(CHUNK_MS);
  }

  get isFull(): boolean {
    return this.chunks.reduce((bytes, chunk) => bytes + chunk.size, 0) > MAX_BYTES;
  }

  add(picture: ImageData): void {
    this.small.putImageData(picture, 0, 0);
    this.repeatFrame();
  }

  async finish(): Promise<Blob> {
    // A still screen makes no frames, and the video would end where it last changed.
    this.repeatFrame();
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    await new Promise((resolve) => {
      this.recorder.onstop = resolve;
      this.recorder.stop();
    });
    for (const track of this.recorder.stream.getVideoTracks()) track.stop();
    const video = new Blob(this.chunks, { type: this.type });
    if (video.size === 0) throw new RefusalError('The recording was too short to hold a frame.');
    return video;
  }

  private repeatFrame(): void {
    const { width, height } = this.large.canvas;
    this.large.drawImage(this.small.canvas, 0, 0, width, height);
  }
}

function createContext(width: number, height: number): CanvasRenderingContext2D {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
}
