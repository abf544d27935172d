// From a stream, a data source or a locator to a player.
import { MAX_SOUND_BYTES } from '../../codecs/sound/clip.ts';
import { EMPTY_SONG } from '../../codecs/sound/midi-messages.ts';
import { ToneWriter } from '../../codecs/sound/tones.ts';
import { once } from '../../vm/runtime/replay.ts';
import { andThen, type Awaitable } from '../connector/awaitable.ts';
import { openInputStream } from '../connector/open.ts';
import { ByteArrayOutputStream } from '../io/byte-array-output-stream.ts';
import type { InputStream } from '../io/input-stream.ts';
import { openResource } from '../io/resources.ts';
import { repeat } from '../lang/repeat.ts';
import { openCapture } from './capture/open-capture.ts';
import { ClipPlayer } from './clip-player.ts';
import { clipOf } from './clips.ts';
import type { DataSource, SourceStream } from './data-source.ts';
import { failingAs, MediaException, openingLocator } from './exceptions.ts';
import type { Player } from './player.ts';

export const TONE_DEVICE = 'device://tone';
export const MIDI_DEVICE = 'device://midi';
export const FILE_PROTOCOLS = ['file', 'http', 'https', 'resource'];

const CHUNK_BYTES = 8192;

/** Reads to the end, or to just past the limit, so that an endless stream fails. */
export function playerOfStream(stream: SourceStream): Player {
  const start = { chunk: new Int8Array(CHUNK_BYTES), gathered: new ByteArrayOutputStream() };
  const result = repeat(start, ({ chunk, gathered }) => {
    const count = stream.readInto(chunk, 0, chunk.length);
    if (count > 0) gathered.writeFrom(chunk, 0, count);
    return count > 0 && gathered.size() <= MAX_SOUND_BYTES;
  });
  return new ClipPlayer(failingAs(MediaException, () => clipOf(result.gathered.toByteArray())));
}

export function playerOfSource(source: DataSource): Player {
  source.connect();
  source.start();
  const stream = source.getStreams()?.[0];
  if (!stream) throw new MediaException('The data source has no streams.');
  const player = once(() => playerOfStream(stream));
  source.stop();
  source.disconnect();
  return player;
}

export function playerOfLocator(locator: string): Awaitable<Player> {
  if (locator === TONE_DEVICE) return new ClipPlayer(new ToneWriter().finish());
  if (locator === MIDI_DEVICE) return new ClipPlayer(EMPTY_SONG);

  const scheme = /^([a-z]+):/i.exec(locator)?.[1]?.toLowerCase();
  if (scheme === 'capture') return openCapture(locator);
  // Siemens' apps name a file of the jar by its path alone.
  const resource = scheme === undefined ? openResource(locator) : null;
  if (resource !== null) return playerOfStream(resource);
  if (scheme === undefined || !FILE_PROTOCOLS.includes(scheme)) {
    throw new MediaException(`No player can be made for ${locator}`);
  }

  const opening = openingLocator(() => openInputStream(locator));
  return andThen(opening, scheme.startsWith('http') ? download : readAndClose);
}

async function download(stream: InputStream): Promise<Player> {
  await stream.whenAvailable(Infinity).catch((error: unknown) => {
    stream.close();
    throw error;
  });
  return readAndClose(stream);
}

/** For a stream of the library that has all its bytes, and so never blocks. */
function readAndClose(stream: InputStream): Player {
  try {
    return playerOfStream(stream);
  } finally {
    stream.close();
  }
}
