// Reads items back, keeping all that is sound of any that are damaged.
import { promisifyRequest } from 'idb-keyval';
import { CHUNK_SIZE, newFileHead } from '../../device/storage/files.ts';
import { parseFileHead, parseStoreHead } from '../../device/storage/heads.ts';
import {
  type Address,
  createItem,
  idOf,
  type Item,
  type Kind,
} from '../../device/storage/items.ts';
import { keysUnder } from './database.ts';

type ItemKey = [tag: string, copy: string, owner: string, kind: Kind, name: string, index: number];
type Parts = Map<number, Uint8Array>;

/** The first few of: copy, owner, kind and name. */
export type Selection = readonly string[];

export interface StoredHead {
  readonly copy: string;
  readonly address: Address;
  readonly value: unknown;
}

export class ItemReader {
  /** Whether anything read so far could not be understood. */
  foundDamage = false;
  private readonly store: IDBObjectStore;

  constructor(store: IDBObjectStore) {
    this.store = store;
  }

  async heads(selection: Selection): Promise<StoredHead[]> {
    const entries = await this.entries<ItemKey>(keysUnder('head', ...selection));
    return entries.map(([key, value]) => ({ copy: key[1], address: addressOf(key), value }));
  }

  /** `selection` must name a copy. */
  async items(selection: Selection): Promise<Item[]> {
    const [heads, parts] = await Promise.all([this.heads(selection), this.parts(selection)]);
    return heads.map(({ address, value }) => {
      const found: Parts = parts.get(idOf(address)) ?? new Map();
      return address.kind === 'store'
        ? this.assembleStore(address, value, found)
        : this.assembleFile(address, value, found);
    });
  }

  /** The revision of every scope. */
  async revisions(): Promise<Map<string, unknown>> {
    const entries = await this.entries<[string, string]>(keysUnder('revision'));
    return new Map(entries.map(([[, scope], revision]) => [scope, revision]));
  }

  private assembleStore(address: Address, value: unknown, parts: Parts): Item {
    const head = parseStoreHead(value);
    if (head !== undefined) return createItem(address, head, parts);
    this.foundDamage = true;
    const nextId = Math.max(1, lastIndexOf(parts) + 1);
    const rebuilt = { version: nextId, modified: 0, nextId, shared: false, writable: false };
    return createItem(address, rebuilt, parts);
  }

  private assembleFile(address: Address, value: unknown, parts: Parts): Item {
    const head = parseFileHead(value);
    if (head !== undefined) return createItem(address, head, parts);
    this.foundDamage = true;
    const last = Math.max(0, lastIndexOf(parts));
    const length = last * CHUNK_SIZE + (parts.get(last)?.length ?? 0);
    return createItem(address, { ...newFileHead(address.name, length === 0, 0), length }, parts);
  }

  private async parts(selection: Selection): Promise<Map<string, Parts>> {
    const byItem = new Map<string, Parts>();
    for (const [key, value] of await this.entries<ItemKey>(keysUnder('part', ...selection))) {
      const id = idOf(addressOf(key));
      const parts: Parts = byItem.get(id) ?? new Map();
      byItem.set(id, parts);
      if (value instanceof Uint8Array) parts.set(key[5], value);
      else this.foundDamage = true;
    }
    return byItem;
  }

  private async entries<Key extends IDBValidKey>(range: IDBKeyRange): Promise<[Key, unknown][]> {
    const [keys, all] = await Promise.all([
      promisifyRequest(this.store.getAllKeys(range)),
      unlessUnreadable<unknown[]>(this.store.getAll(range)),
    ]);
    const values = all ?? (await Promise.all(keys.map((key) => this.valueAt(key))));
    return keys.map((key, index) => [key as Key, values[index]]);
  }

  private valueAt(key: IDBValidKey): Promise<unknown> {
    return unlessUnreadable<unknown>(this.store.get(key));
  }
}

/** Chromium keeps a large value in a file of its own, and if that is lost, the whole read fails. */
function unlessUnreadable<T>(request: IDBRequest<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = (event) => {
      if (request.error?.name !== 'NotReadableError') return reject(request.error);
      event.preventDefault();
      resolve(undefined);
    };
  });
}

function addressOf([, , owner, kind, name]: ItemKey): Address {
  return { owner, kind, name };
}

/** Parts are read in ascending order. */
function lastIndexOf(parts: Parts): number {
  return [...parts.keys()].at(-1) ?? -1;
}
