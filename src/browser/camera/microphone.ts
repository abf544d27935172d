import workletUrl from './microphone-worklet.ts?worker&url';

/** What nobody reads is kept for this long. */
const BACKLOG_SECONDS = 2;

export class Microphone {
  private readonly stream: MediaStream;
  private readonly context = new AudioContext();
  private pieces: Float32Array[] = [];
  /** The output sample that is being averaged, and how much of it is done. */
  private sum = 0;
  private filled = 0;

  constructor(stream: MediaStream) {
    this.stream = stream;
  }

  async start(): Promise<void> {
    const { context } = this;
    await context.audioWorklet.addModule(workletUrl);
    const tap = new AudioWorkletNode(context, 'midlet-gl-microphone', {
      numberOfOutputs: 0,
      channelCount: 1,
      channelCountMode: 'explicit',
    });
    tap.port.onmessage = ({ data }: MessageEvent<Float32Array>) => {
      const count = this.pieces.push(data);
      if (count * data.length > BACKLOG_SECONDS * context.sampleRate) this.pieces.shift();
    };
    context.createMediaStreamSource(this.stream).connect(tap);
    await context.resume();
  }

  close(): void {
    void this.context.close();
  }

  /** Each sample is the mean of those that it spans, which is filter enough for speech. */
  readSamples(sampleRate: number): Float32Array {
    const share = sampleRate / this.context.sampleRate;
    const samples: number[] = [];
    for (const piece of this.pieces) {
      for (const sample of piece) {
        let left = share;
        while (this.filled + left >= 1) {
          samples.push(this.sum + sample * (1 - this.filled));
          left -= 1 - this.filled;
          this.sum = 0;
          this.filled = 0;
        }
        this.sum += sample * left;
        this.filled += left;
      }
    }
    this.pieces = [];
    return Float32Array.from(samples);
  }
}
