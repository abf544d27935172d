import { currentDevice } from '../../device/current-device.ts';
import { EventQueue } from '../../device/event-queue.ts';

/** Something that is heard or switched on, whose counterpart in the host can be made again. */
export interface Restorable {
  restore(): void;
}

/** What a phone keeps of its media. An idle player is not in it, and so costs nothing. */
export class MediaState {
  /** Never calls the app, so a listener that blocks cannot hold up the end of a clip. */
  readonly timeline = new EventQueue();
  readonly active = new Set<Restorable>();
}

export function mediaState(): MediaState {
  return currentDevice().state(MediaState);
}
