import type { Clip } from '../../codecs/sound/clip.ts';
import type { Cue } from '../../device/ports/audio.ts';
import { sharedOutput, watchOutput } from './context.ts';
import { bufferOf, playRecording } from './recordings.ts';
import { playStream } from './stream.ts';
import { loadSynthesiser, playSong } from './synthesiser.ts';
import { ToneRenderer } from './tone-renderer.ts';
import { Voice } from './voice.ts';

export interface SpeakerEvents {
  /** The output has started, stopped or been replaced, so every voice must be made anew. */
  onReady(): void;
  onError(error: unknown): void;
}

/** One phone's way into the page's audio. */
export class Speaker {
  private readonly events: SpeakerEvents;
  private readonly unwatch: () => void;
  private output: GainNode | undefined;
  private volume = 1;

  constructor(events: SpeakerEvents) {
    this.events = events;
    this.unwatch = watchOutput(() => events.onReady());
  }

  setVolume(volume: number): void {
    this.volume = volume;
    if (this.output !== undefined) this.output.gain.value = volume;
  }

  prepare(clip: Clip): void {
    if (clip.kind === 'tones' || clip.kind === 'silence') return;
    const work = clip.kind === 'midi' ? loadSynthesiser() : bufferOf(clip, sharedOutput().context);
    work.catch((error: unknown) => this.events.onError(error));
  }

  /**
   * Gives nothing until the browser allows sound. `whenReady` is asked once all is loaded, and
   * gives the cue as it then stands, or nothing if the sound is over.
   */
  start({ clip, gain }: Cue, whenReady: () => Cue | undefined): Voice | undefined {
    const output = this.connectedOutput();
    if (output.context.state !== 'running') {
      this.prepare(clip);
      return undefined;
    }
    const voice = new Voice(output, gain);
    perform(voice, clip, () => (voice.isOver ? undefined : whenReady()))
      .catch((error: unknown) => this.events.onError(error))
      .finally(() => voice.stop());
    return voice;
  }

  dispose(): void {
    this.output?.disconnect();
    this.unwatch();
  }

  private connectedOutput(): GainNode {
    const { context, destination } = sharedOutput();
    if (this.output?.context !== context) {
      this.output = new GainNode(context, { gain: this.volume });
      this.output.connect(destination);
    }
    return this.output;
  }
}

async function perform(voice: Voice, clip: Clip, whenReady: () => Cue | undefined): Promise<void> {
  if (clip.kind === 'silence') return;
  if (clip.kind === 'midi') return playSong(voice, clip, whenReady);
  if (clip.kind !== 'tones') return playRecording(voice, clip, whenReady);

  const cue = whenReady();
  if (cue === undefined) return;
  const renderer = new ToneRenderer(clip, cue, voice.context.sampleRate);
  return playStream(voice, (frames) => renderer.render(frames));
}
