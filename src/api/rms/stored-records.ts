// A record store as the storage port holds it.
import { currentDevice } from '../../device/current-device.ts';
import {
  type Address,
  type Change,
  type Item,
  ownerOf,
  sizeOfPart,
  type StoreHead,
} from '../../device/storage/items.ts';
import { RecordStoreFullException } from './exceptions.ts';

/** What all the record stores of one suite may take. Games keep this figure in an `int`. */
export const RECORD_CAPACITY = 32_000_000;

export type StoreAddress = Address<'store'>;

export function currentOwner(): string {
  return ownerOf(currentDevice().suite);
}

export function storeAddress(name: string, owner = currentOwner()): StoreAddress {
  return { owner, kind: 'store', name };
}

export function findStore(address: StoreAddress): Item<'store'> | undefined {
  return currentDevice().host.storage.get(address);
}

function capacityLeft(owner: string): number {
  return RECORD_CAPACITY - currentDevice().host.storage.used(owner, 'store');
}

export function roomFor(owner: string): number {
  return Math.max(0, Math.min(capacityLeft(owner), currentDevice().host.storage.room()));
}

/** Makes a change that needs `growth` more bytes. */
export function commit(change: Change, growth: number): void {
  const fits = growth <= 0 || growth <= capacityLeft(change.address.owner);
  if (!fits || !currentDevice().host.storage.commit([change])) {
    throw new RecordStoreFullException(`There is no room to save "${change.address.name}".`);
  }
}

/** Sets a record, or deletes it if there is no data. */
export function commitRecord(store: Item<'store'>, id: number, data: Uint8Array | undefined): void {
  const head: StoreHead = {
    ...store.head,
    version: store.head.version + 1,
    modified: currentDevice().clock.date(),
    nextId: Math.max(store.head.nextId, id + 1),
  };
  const growth = sizeOfPart(data) - sizeOfPart(store.parts.get(id));
  commit({ address: store.address, head, parts: new Map([[id, data]]) }, growth);
}
