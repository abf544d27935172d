import type { Voice } from './voice.ts';

/** An array of samples for each channel. */
export type Channels = readonly Float32Array<ArrayBuffer>[];

/** How many pieces are kept scheduled. At the usual size they outlast a stall of a quarter second. */
const PIECES_AHEAD = 4;
const USUAL_PIECE_FRAMES = 4096;
/** The least time between scheduling a piece and its start, in seconds. */
const LEAD = 0.02;

export function audioBufferOf(channels: Channels, sampleRate: number): AudioBuffer {
  const length = Math.max(1, channels[0]?.length ?? 0);
  const buffer = new AudioBuffer({ length, numberOfChannels: channels.length, sampleRate });
  channels.forEach((samples, channel) => buffer.copyToChannel(samples, channel));
  return buffer;
}

/**
 * Plays sound that is made as it goes, until `render` gives nothing or the voice is stopped. Pieces
 * start on whole frames, and so join without a seam.
 */
export async function playStream(
  voice: Voice,
  render: (frames: number) => Channels | undefined | Promise<Channels | undefined>,
  pieceFrames = USUAL_PIECE_FRAMES,
): Promise<void> {
  const { context } = voice;
  const { sampleRate } = context;
  const scheduled: Promise<void>[] = [];
  let nextFrame = 0;

  while (!voice.isOver) {
    const channels = await render(pieceFrames);
    if (channels === undefined || voice.isOver) break;
    if (nextFrame < context.currentTime * sampleRate + 1) {
      nextFrame = Math.ceil((context.currentTime + LEAD) * sampleRate);
    }
    const buffer = audioBufferOf(channels, sampleRate);
    scheduled.push(voice.play({ buffer }, (source) => source.start(nextFrame / sampleRate)));
    nextFrame += buffer.length;
    if (scheduled.length >= PIECES_AHEAD) await scheduled.shift();
  }
  await Promise.all(scheduled);
}
