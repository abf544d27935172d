// The stored format in IndexedDB, which docs/storage.md describes.
import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { type Address, type Change, SHARED } from '../../device/storage/items.ts';
import { RefusalError } from '../../suite/suite.ts';

export const DATABASE_NAME = 'midlet-gl-storage';
const OBJECT_STORE_NAME = 'entries';
const FORMAT_VERSION = 1;
/** In place of the name of a copy: the data that apps run with. */
export const LIVE = '';

const FORMAT_KEY = ['format'];

export class NewerFormatError extends RefusalError {
  constructor() {
    super('The saves in this browser were written by a newer version of midlet-gl.');
  }
}

let connection: UseStore | undefined;

/** Runs `work` in one transaction, which is undone if it throws, and waits for it to commit. */
export async function transact<T>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Promise<T>,
): Promise<T> {
  connection ??= createStore(DATABASE_NAME, OBJECT_STORE_NAME);
  let began = false;
  const run = (store: IDBObjectStore): Promise<T> => {
    began = true;
    return complete(store, work);
  };
  try {
    return await connection(mode, run);
  } catch (error) {
    // Safari drops connections without saying so, and only a new one works after that.
    const isLost = error instanceof DOMException && error.name === 'UnknownError';
    if (began && !isLost) throw error;
    connection = createStore(DATABASE_NAME, OBJECT_STORE_NAME);
    return connection(mode, run);
  }
}

async function complete<T>(
  store: IDBObjectStore,
  work: (store: IDBObjectStore) => Promise<T>,
): Promise<T> {
  const { transaction } = store;
  const ended = new Promise<void>((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error ?? new Error('The write was cancelled.'));
  });
  const attempt = async (): Promise<T> => {
    try {
      const [, result] = await Promise.all([checkFormat(store), work(store)]);
      return result;
    } catch (error) {
      if (transaction.error === null) transaction.abort();
      throw error;
    }
  };
  const [result] = await Promise.all([attempt(), ended]);
  return result;
}

async function checkFormat(store: IDBObjectStore): Promise<void> {
  const version: unknown = await promisifyRequest(store.get(FORMAT_KEY));
  if (typeof version === 'number' && version > FORMAT_VERSION) throw new NewerFormatError();
  if (version !== FORMAT_VERSION && store.transaction.mode === 'readwrite') {
    store.put(FORMAT_VERSION, FORMAT_KEY);
  }
}

export function isQuotaError(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'QuotaExceededError';
}

/** The keys that start with these elements. An array sorts after any string or number. */
export function keysUnder(...prefix: string[]): IDBKeyRange {
  return IDBKeyRange.bound(prefix, [...prefix, []]);
}

/** What follows `head` or `part` in the keys of an item. */
export function pathOf(copy: string, { owner, kind, name }: Address): string[] {
  return [copy, owner, kind, name];
}

export function writeChange(store: IDBObjectStore, copy: string, change: Change): void {
  const path = pathOf(copy, change.address);
  if (change.head === undefined || change.replace === true) {
    store.delete(keysUnder('part', ...path));
  }
  if (change.head === undefined) store.delete(['head', ...path]);
  else store.put(change.head, ['head', ...path]);

  for (const [index, part] of change.parts ?? []) {
    if (part === undefined) store.delete(['part', ...path, index]);
    else store.put(part, ['part', ...path, index]);
  }
}

/**
 * Names what two writers must not both change: all of one app's data, whose parts only make sense
 * together, or one shared file. Each scope has a revision, which every writer renews.
 */
export function scopeOf(address: Address): string {
  return address.owner === SHARED ? `/${address.name}` : address.owner;
}

export function revisionKey(scope: string): string[] {
  return ['revision', scope];
}

/** A name for a revision or a copy. It starts with the time, in milliseconds since 1970. */
export function uniqueName(): string {
  return `${Date.now()}-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
}

/** Marks what holds these items as changed, for any app that has them in memory. */
export function renewRevisions(
  store: IDBObjectStore,
  items: readonly { readonly address: Address }[],
  revision = uniqueName(),
): string {
  const scopes = new Set(items.map((item) => scopeOf(item.address)));
  for (const scope of scopes) store.put(revision, revisionKey(scope));
  return revision;
}
