// Where the page keeps its library, settings and slots. docs/playing.md describes the format.
import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';

const DATABASE_NAME = 'midlet-gl-library';
const OBJECT_STORE_NAME = 'entries';
const FORMAT_KEY = 'format';
const FORMAT_VERSION = 1;

export type Entries = Readonly<Record<string, unknown>>;

const NOT_KEPT = 'Apps, settings and states will last only for this visit.';

function keysUnder(prefix: string): IDBKeyRange {
  return IDBKeyRange.bound(prefix, `${prefix}\uffff`);
}

/**
 * Values by key, in IndexedDB or, where that cannot be used, in memory. Calls take effect in the
 * order in which they are made, as each waits for the database exactly once.
 */
export class Shelf {
  private readonly database: Promise<UseStore | undefined>;
  private readonly memory = new Map<string, unknown>();

  constructor(onUnusable: (message: string) => void) {
    this.database = openDatabase(onUnusable);
  }

  async get<T>(key: string): Promise<T | undefined> {
    if (this.memory.has(key)) return this.memory.get(key) as T;
    const database = await this.database;
    return database?.('readonly', (store) => promisifyRequest(store.get(key)));
  }

  /** Every value whose key starts with `prefix`, by the rest of its key. */
  async list<T>(prefix: string): Promise<Map<string, T>> {
    const database = await this.database;
    const stored = await database?.('readonly', async (store) => {
      const [keys, values] = await Promise.all([
        promisifyRequest(store.getAllKeys(keysUnder(prefix))),
        promisifyRequest(store.getAll(keysUnder(prefix))),
      ]);
      return keys.map((key, index): [string, unknown] => [key as string, values[index]]);
    });
    const entries = [...(stored ?? []), ...this.memory].filter(([key]) => key.startsWith(prefix));
    return new Map(entries.map(([key, value]) => [key.slice(prefix.length), value as T]));
  }

  /** Stores all of `entries`, or rejects and stores none. */
  async put(entries: Entries): Promise<void> {
    const database = await this.database;
    if (database === undefined) return this.putForVisit(entries);
    await write(database, (store) => {
      for (const [key, value] of Object.entries(entries)) store.put(value, key);
    });
    for (const key of Object.keys(entries)) this.memory.delete(key);
  }

  putForVisit(entries: Entries): void {
    for (const [key, value] of Object.entries(entries)) this.memory.set(key, value);
  }

  /** Removes each key. One that ends in a slash stands for all that start with it. */
  async remove(...keys: string[]): Promise<void> {
    const ranges = keys.map((key) => (key.endsWith('/') ? keysUnder(key) : IDBKeyRange.only(key)));
    for (const key of this.memory.keys()) {
      if (ranges.some((range) => range.includes(key))) this.memory.delete(key);
    }
    const database = await this.database;
    if (database === undefined) return;
    await write(database, (store) => ranges.forEach((range) => store.delete(range)));
  }
}

function write(database: UseStore, change: (store: IDBObjectStore) => void): Promise<void> {
  return database('readwrite', (store) => {
    store.put(FORMAT_VERSION, FORMAT_KEY);
    change(store);
    // Without this the browser waits to hear from the page again, which may be closing.
    store.transaction.commit();
    return promisifyRequest(store.transaction);
  });
}

async function openDatabase(onUnusable: (message: string) => void): Promise<UseStore | undefined> {
  try {
    const database = createStore(DATABASE_NAME, OBJECT_STORE_NAME);
    const format = await database('readonly', (store) => promisifyRequest(store.get(FORMAT_KEY)));
    const isNewer = typeof format === 'number' && format > FORMAT_VERSION;
    if (!isNewer) return database;
    onUnusable(`This browser’s library is from a newer midlet-gl, and is left alone. ${NOT_KEPT}`);
  } catch {
    onUnusable(`This browser keeps no data for the page. ${NOT_KEPT}`);
  }
  return undefined;
}
