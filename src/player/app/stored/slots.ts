import { Watched } from '../watched.ts';
import type { Shelf } from './shelf.ts';

/** Where the user left off. The page fills it by itself. */
export const AUTO_SLOT = 'auto';
export const USER_SLOTS = ['1', '2', '3', '4', '5'] as const;

export const STATE_EXTENSION = '.midstate';

export interface SlotCard {
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  /** A PNG of the screen. */
  readonly thumbnail: Uint8Array<ArrayBuffer>;
}

/** The save states of each app. */
export class Slots {
  /** Goes up with each change. */
  readonly revision = new Watched(0);
  private readonly shelf: Shelf;

  constructor(shelf: Shelf) {
    this.shelf = shelf;
  }

  list(id: string): Promise<Map<string, SlotCard>> {
    return this.shelf.list(`slot/${id}/`);
  }

  read(id: string, slot: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
    return this.shelf.get(`state/${id}/${slot}`);
  }

  async write(id: string, slot: string, card: SlotCard, state: Uint8Array): Promise<void> {
    await this.shelf.put({ [`slot/${id}/${slot}`]: card, [`state/${id}/${slot}`]: state });
    this.revision.value += 1;
  }

  /** Without a slot, removes all of the app's. */
  async remove(id: string, slot = ''): Promise<void> {
    await this.shelf.remove(`slot/${id}/${slot}`, `state/${id}/${slot}`);
    this.revision.value += 1;
  }
}
