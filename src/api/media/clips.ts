import { crc32 } from '../../codecs/crc32.ts';
import type { Clip } from '../../codecs/sound/clip.ts';
import { readSound } from '../../codecs/sound/read-sound.ts';
import { haveSameItems } from '../../common/lists.ts';
import { currentDevice } from '../../device/current-device.ts';
import type { Device } from '../../device/device.ts';
import { type Bytes, unsignedBytes } from '../io/bytes.ts';
import { noteAllocation } from '../lang/checks.ts';

const MAX_REMEMBERED_CLIPS = 64;
const MAX_REMEMBERED_BYTES = 2 << 20;

type ClipsByChecksum = Map<number, { readonly bytes: Uint8Array; readonly clip: Clip }>;

/** The most recently used comes last. An app cannot tell it is there, so it is not saved. */
const remembered = new WeakMap<Device, ClipsByChecksum>();

/**
 * The clip in some bytes, which stay the caller's. Many games make a new player for every shot, so
 * equal bytes give the same clip, and the host decodes it once. Throws `SoundFormatError`.
 */
export function clipOf(source: Bytes): Clip {
  const device = currentDevice();
  const clips: ClipsByChecksum = remembered.get(device) ?? new Map();
  remembered.set(device, clips);

  const given = unsignedBytes(source);
  const key = crc32(given);
  noteAllocation(given.length);
  let entry = clips.get(key);
  if (entry === undefined || !haveSameItems(entry.bytes, given)) {
    const bytes = given.slice();
    entry = { bytes, clip: readSound(bytes) };
    if (entry.clip.kind === 'silence') {
      device.host.observer.notice(`A sound will not be heard. ${entry.clip.reason}`);
    }
  }
  clips.delete(key);
  clips.set(key, entry);
  forgetOldest(clips);
  return entry.clip;
}

function forgetOldest(clips: ClipsByChecksum): void {
  let size = 0;
  for (const { bytes } of clips.values()) size += bytes.length;
  for (const [key, { bytes }] of clips) {
    if (size <= MAX_REMEMBERED_BYTES && clips.size <= MAX_REMEMBERED_CLIPS) return;
    clips.delete(key);
    size -= bytes.length;
  }
}
