// Sampled sound, which is decoded whole and played as one buffer.
import { AMR_SAMPLE_RATE } from '../../codecs/sound/amr.ts';
import type { CompressedClip, SampledClip } from '../../codecs/sound/clip.ts';
import { decodeSamples } from '../../codecs/sound/samples.ts';
import type { Cue } from '../../device/ports/audio.ts';
import amrWorkerUrl from './amr-worker.ts?worker&url';
import { audioBufferOf } from './stream.ts';
import type { Voice } from './voice.ts';
import { WorkerClient } from './worker-client.ts';

/** The lowest rate that every browser takes for a buffer. */
const MIN_SAMPLE_RATE = 8000;

type Recording = SampledClip | CompressedClip;

/** A buffer goes when the last player of its clip does. */
const buffers = new WeakMap<Recording, Promise<AudioBuffer>>();
const amrDecoder = new WorkerClient<Uint8Array, Float32Array<ArrayBuffer>>(
  amrWorkerUrl,
  'AMR decoder',
);

export function bufferOf(clip: Recording, context: BaseAudioContext): Promise<AudioBuffer> {
  const buffer = buffers.get(clip) ?? decode(clip, context);
  buffers.set(clip, buffer);
  return buffer;
}

async function decode(clip: Recording, context: BaseAudioContext): Promise<AudioBuffer> {
  if (clip.kind === 'sampled') {
    return audioBufferOf(decodeSamples(clip), Math.max(MIN_SAMPLE_RATE, clip.format.sampleRate));
  }
  if (clip.kind === 'amr') return audioBufferOf([await amrDecoder.ask(clip.data)], AMR_SAMPLE_RATE);
  return context.decodeAudioData(clip.data.slice().buffer);
}

export async function playRecording(
  voice: Voice,
  clip: Recording,
  whenReady: () => Cue | undefined,
): Promise<void> {
  const buffer = await bufferOf(clip, voice.context);
  const cue = whenReady();
  if (cue === undefined) return;

  // Below 1 for a clip whose rate was too low for its buffer.
  const scale = clip.kind === 'sampled' ? clip.format.sampleRate / buffer.sampleRate : 1;
  const offset = (cue.position / 1000) * scale;
  const options = { buffer, loop: cue.passes > 1, playbackRate: cue.rate * scale };
  await voice.play(options, (source) => {
    if (cue.passes === Infinity) source.start(0, offset);
    else source.start(0, offset, Math.max(0, cue.passes * buffer.duration - offset));
  });
}
