import type { Clip } from '../../codecs/sound/clip.ts';
import { currentDevice } from '../../device/current-device.ts';
import { cueOf } from '../../device/ports/audio.ts';

/** Plays a short clip that nothing can stop or ask about, and that therefore needs no state. */
export function beep(clip: Clip): void {
  const { host, clock } = currentDevice();
  host.audio?.play(clip, cueOf(clip, clock.now()), clock);
}
