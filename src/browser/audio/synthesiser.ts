// The page's side of the MIDI synthesiser, which runs in one worker for all phones.
import type { MidiClip } from '../../codecs/sound/clip.ts';
import { EMPTY_SONG } from '../../codecs/sound/midi-messages.ts';
import type { Cue } from '../../device/ports/audio.ts';
import { assetUrl } from '../assets.ts';
import { downloadBlob } from '../download.ts';
import { type Channels, playStream } from './stream.ts';
import type { SynthesiserRequest } from './synthesiser-worker.ts';
import workerUrl from './synthesiser-worker.ts?worker&url';
import type { Voice } from './voice.ts';
import { WorkerClient } from './worker-client.ts';

const BANK_PATH = 'sound/general-midi.sf2';
/** Notes that the app plays directly wait behind what is scheduled, so less is. */
const LIVE_PIECE_FRAMES = 1024;
/** How many of those are kept while the bank loads. */
const MAX_EARLY_MESSAGES = 256;

const worker = new WorkerClient<SynthesiserRequest, Channels | undefined>(workerUrl, 'synthesiser');
let loading: Promise<unknown> | undefined;
let lastId = 0;

/** After a failure, the next call tries again. */
export function loadSynthesiser(): Promise<unknown> {
  loading ??= downloadBlob(assetUrl(BANK_PATH))
    .then((bank) => worker.ask({ type: 'load', bank }))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

export async function playSong(
  voice: Voice,
  clip: MidiClip,
  whenReady: () => Cue | undefined,
): Promise<void> {
  const id = ++lastId;
  let messages: number[] = [];
  voice.onMidi = (message) => {
    if (messages.push(message) > MAX_EARLY_MESSAGES) messages.shift();
  };
  await loadSynthesiser();
  const cue = whenReady();
  if (cue === undefined) return;

  const isLive = cue.passes === 0;
  const render = async (frames: number): Promise<Channels | undefined> => {
    const sent = messages;
    messages = [];
    const channels = await worker.ask({ type: 'render', id, frames, messages: sent });
    return channels ?? (messages.length > 0 ? render(frames) : undefined);
  };
  try {
    const { sampleRate } = voice.context;
    await worker.ask({
      type: 'open',
      id,
      cue: { ...cue, clip: isLive ? EMPTY_SONG : clip },
      sampleRate,
    });
    await playStream(voice, render, isLive ? LIVE_PIECE_FRAMES : undefined);
  } finally {
    await worker.ask({ type: 'close', id });
  }
}
