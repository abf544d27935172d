/** The time constant of a change of gain, in seconds: short, but long enough not to click. */
const GLIDE = 0.003;
const FADE = 10 * GLIDE;

/** One sound on its way to the speaker: buffers, scheduled through a gain of its own. */
export class Voice {
  readonly context: BaseAudioContext;
  /** Set by what feeds it, if that is a synthesiser. */
  onMidi: ((message: number) => void) | undefined;
  isOver = false;
  private readonly output: GainNode;
  private readonly sources = new Set<AudioBufferSourceNode>();

  constructor(destination: AudioNode, gain: number) {
    this.context = destination.context;
    this.output = new GainNode(this.context, { gain });
    this.output.connect(destination);
  }

  setGain(gain: number): void {
    this.output.gain.setTargetAtTime(gain, this.context.currentTime, GLIDE);
  }

  sendMidi(message: number): void {
    this.onMidi?.(message);
  }

  /** Resolves when the source has ended. `start` must start it. */
  play(
    options: AudioBufferSourceOptions,
    start: (source: AudioBufferSourceNode) => void,
  ): Promise<void> {
    const source = new AudioBufferSourceNode(this.context, options);
    source.connect(this.output);
    start(source);
    this.sources.add(source);
    return new Promise((resolve) => {
      source.addEventListener('ended', () => {
        this.sources.delete(source);
        if (this.isOver && this.sources.size === 0) this.output.disconnect();
        resolve();
      });
    });
  }

  stop(): void {
    if (this.isOver) return;
    this.isOver = true;
    if (this.sources.size === 0) return this.output.disconnect();
    this.setGain(0);
    for (const source of this.sources) source.stop(this.context.currentTime + FADE);
  }
}
