import { currentDevice } from '../../device/current-device.ts';
import { HEAD_OVERHEAD, idOf, type Item, ownerOf, removalOf } from '../../device/storage/items.ts';
import { IllegalArgumentException, SecurityException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { once } from '../../vm/runtime/replay.ts';
import type { Bytes } from '../io/bytes.ts';
import { partOf, requireNonNull } from '../lang/checks.ts';
import type { RecordComparator, RecordFilter, RecordListener } from './callbacks.ts';
import {
  InvalidRecordIDException,
  RecordStoreException,
  RecordStoreNotFoundException,
  RecordStoreNotOpenException,
} from './exceptions.ts';
import { RecordEnumeration } from './record-enumeration.ts';
import {
  commit,
  commitRecord,
  currentOwner,
  findStore,
  roomFor,
  type StoreAddress,
  storeAddress,
} from './stored-records.ts';

const MAX_NAME_LENGTH = 32;

/** The stores that the app has open, by the id of their address. */
export class OpenStores {
  readonly stores = new Map<string, RecordStore>();
}

export class RecordStore extends JavaObject {
  static readonly AUTHMODE_PRIVATE = 0;
  static readonly AUTHMODE_ANY = 1;

  /** @internal The enumerations that are kept updated. */
  readonly followers = new Set<RecordEnumeration>();
  private readonly listeners = new Set<RecordListener>();
  private readonly address: StoreAddress;
  private openCount = 0;

  private constructor(address: StoreAddress) {
    super();
    this.address = address;
  }

  /** Opens one of this suite's stores. The mode counts only if the store is created. */
  static openRecordStore(
    name: string,
    createIfNecessary: boolean,
    authmode: number = RecordStore.AUTHMODE_PRIVATE,
    writable = false,
  ): RecordStore {
    const address = storeAddress(checkName(name));
    if (createIfNecessary && findStore(address) === undefined) {
      const modified = currentDevice().clock.date();
      const head = { version: 0, modified, nextId: 1, shared: isShared(authmode), writable };
      commit({ address, head }, HEAD_OVERHEAD);
    }
    return RecordStore.open(requireStore(address));
  }

  /** Java's `openRecordStore(String, String, String)`: opens a store that a suite shares. */
  static openSharedRecordStore(name: string, vendorName: string, suiteName: string): RecordStore {
    if (vendorName === null || suiteName === null) {
      throw new IllegalArgumentException('A suite is named by its vendor and its name.');
    }
    const owner = ownerOf({ vendor: vendorName, name: suiteName });
    const store = requireStore(storeAddress(checkName(name), owner));
    if (!isReadable(store)) {
      throw new SecurityException(`"${name}" is private to ${suiteName}.`);
    }
    return RecordStore.open(store);
  }

  static deleteRecordStore(name: string): void {
    const store = requireStore(storeAddress(name));
    if (openStores().has(idOf(store.address))) throw new RecordStoreException(`"${name}" is open.`);
    commit(removalOf(store), -store.size);
  }

  /** Gives `null`, not an empty array, if the suite has no stores. */
  static listRecordStores(): string[] | null {
    const stores = currentDevice().host.storage.list(currentOwner(), 'store');
    return stores.length === 0 ? null : stores.map((store) => store.address.name).sort();
  }

  private static open({ address }: Item<'store'>): RecordStore {
    const store = openStores().get(idOf(address)) ?? new RecordStore(address);
    openStores().set(idOf(address), store);
    store.openCount += 1;
    return store;
  }

  /** The store stays open until this has been called once for each opening. */
  closeRecordStore(): void {
    this.checkOpen();
    this.openCount -= 1;
    if (this.openCount > 0) return;
    this.listeners.clear();
    this.followers.clear();
    openStores().delete(idOf(this.address));
  }

  setMode(authmode: number, writable: boolean): void {
    const { address, head } = this.stored();
    if (address.owner !== currentOwner()) {
      throw new SecurityException(`Only the suite that owns "${address.name}" can set its mode.`);
    }
    commit({ address, head: { ...head, shared: isShared(authmode), writable } }, 0);
  }

  getName(): string {
    return this.stored().address.name;
  }

  getVersion(): number {
    return this.stored().head.version;
  }

  getNumRecords(): number {
    return this.stored().parts.size;
  }

  getSize(): number {
    return this.stored().size;
  }

  getSizeAvailable(): number {
    return roomFor(this.stored().address.owner);
  }

  getLastModified(): number {
    return this.stored().head.modified;
  }

  getNextRecordID(): number {
    return this.stored().head.nextId;
  }

  addRecordListener(listener: RecordListener): void {
    if (listener !== null) this.listeners.add(listener);
  }

  removeRecordListener(listener: RecordListener): void {
    this.listeners.delete(listener);
  }

  addRecord(data: Bytes | null, offset = 0, length = (data?.length ?? 0) - offset): number {
    const recordId = once(() => {
      const store = this.changeable();
      commitRecord(store, store.head.nextId, copyRange(data, offset, length));
      return store.head.nextId;
    });
    this.announce('recordAdded', recordId);
    return recordId;
  }

  setRecord(
    recordId: number,
    data: Bytes | null,
    offset = 0,
    length = (data?.length ?? 0) - offset,
  ): void {
    once(() => {
      const store = this.changeable();
      this.record(recordId);
      commitRecord(store, recordId, copyRange(data, offset, length));
    });
    this.announce('recordChanged', recordId);
  }

  deleteRecord(recordId: number): void {
    once(() => {
      const store = this.changeable();
      this.record(recordId);
      commitRecord(store, recordId, undefined);
    });
    this.announce('recordDeleted', recordId);
  }

  getRecordSize(recordId: number): number {
    return this.record(recordId).length;
  }

  /** A copy of the record, or `null` if it is empty. */
  getRecord(recordId: number): Int8Array | null {
    const record = this.record(recordId);
    return record.length === 0 ? null : new Int8Array(record);
  }

  /** Java's `getRecord(int, byte[], int)`. Returns the length of the record. */
  getRecordInto(recordId: number, buffer: Bytes, offset = 0): number {
    const record = this.record(recordId);
    partOf(buffer, offset, record.length).set(record);
    return record.length;
  }

  /** Without a comparator, and among records that it finds equivalent, the order is by id. */
  enumerateRecords(
    filter: RecordFilter | null = null,
    comparator: RecordComparator | null = null,
    keepUpdated = false,
  ): RecordEnumeration {
    const enumeration = once(() => {
      this.checkOpen();
      return new RecordEnumeration(this, filter, comparator);
    });
    if (keepUpdated) enumeration.keepUpdated(true);
    else enumeration.rebuild();
    return enumeration;
  }

  /** @internal The records as they are stored, or `undefined` once the store is closed. */
  records(): Item['parts'] | undefined {
    const store = this.openCount > 0 ? findStore(this.address) : undefined;
    return store && isReadable(store) ? store.parts : undefined;
  }

  private announce(event: keyof RecordListener, recordId: number): void {
    const followers = once(() => [...this.followers]);
    for (const follower of followers) follower.update(recordId);
    const listeners = once(() => [...this.listeners]);
    for (const listener of listeners) listener[event](this, recordId);
  }

  private checkOpen(): void {
    if (this.openCount === 0) {
      throw new RecordStoreNotOpenException(`"${this.address.name}" is closed.`);
    }
  }

  private stored(): Item<'store'> {
    this.checkOpen();
    const store = findStore(this.address);
    if (store === undefined) throw new RecordStoreNotOpenException('The store has been deleted.');
    // Its owner may have stopped sharing it, or this object may come from a forged save state.
    if (!isReadable(store)) {
      throw new SecurityException(`"${store.address.name}" is private to another suite.`);
    }
    return store;
  }

  private changeable(): Item<'store'> {
    const store = this.stored();
    const isOpenToAll = store.head.shared && store.head.writable;
    if (!isOpenToAll && this.address.owner !== currentOwner()) {
      throw new SecurityException(`"${this.address.name}" is shared for reading only.`);
    }
    return store;
  }

  private record(recordId: number): Uint8Array {
    const record = this.stored().parts.get(recordId);
    if (record === undefined) throw new InvalidRecordIDException(`There is no record ${recordId}.`);
    return record;
  }
}

function openStores(): Map<string, RecordStore> {
  return currentDevice().state(OpenStores).stores;
}

function isReadable({ head, address }: Item<'store'>): boolean {
  return head.shared || address.owner === currentOwner();
}

function requireStore(address: StoreAddress): Item<'store'> {
  const store = findStore(address);
  if (store === undefined) throw new RecordStoreNotFoundException(`There is no "${address.name}".`);
  return store;
}

function checkName(name: string): string {
  if (requireNonNull(name) === '' || name.length > MAX_NAME_LENGTH) {
    throw new IllegalArgumentException(`A store's name has 1 to ${MAX_NAME_LENGTH} characters.`);
  }
  return name;
}

function isShared(authmode: number): boolean {
  if (authmode !== RecordStore.AUTHMODE_PRIVATE && authmode !== RecordStore.AUTHMODE_ANY) {
    throw new IllegalArgumentException(`${authmode} is not an authorization mode.`);
  }
  return authmode === RecordStore.AUTHMODE_ANY;
}

function copyRange(data: Bytes | null, offset: number, length: number): Uint8Array {
  return length === 0 ? new Uint8Array() : new Uint8Array(partOf(data, offset, length));
}
