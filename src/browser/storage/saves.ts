// Lists, exports, imports and deletes saves. Each function is one transaction.
import { readArchive } from '../../device/storage/archive/read.ts';
import { writeArchive } from '../../device/storage/archive/write.ts';
import { withParentDirectories } from '../../device/storage/files.ts';
import { parseFileHead } from '../../device/storage/heads.ts';
import {
  type AppName,
  appOf,
  idOf,
  isKind,
  isSameItem,
  type Item,
  ownerOf,
  removalOf,
  replacementBy,
  SHARED,
} from '../../device/storage/items.ts';
import { RefusalError } from '../../suite/suite.ts';
import {
  keysUnder,
  LIVE,
  pathOf,
  renewRevisions,
  transact,
  uniqueName,
  writeChange,
} from './database.ts';
import { ItemReader, type StoredHead } from './read-items.ts';

/** One app's saves or the shared files, either as they are in use or as a copy that was kept. */
export interface SaveSet {
  readonly owner: string;
  readonly copy: string;
}

export interface SaveSummary extends SaveSet {
  /** Absent for the shared files. */
  readonly app: AppName | undefined;
  /** Present for a copy: when it was started. */
  readonly keptAt: number | undefined;
  readonly stores: number;
  readonly files: number;
  readonly bytes: number;
  /** The last change, by the clock of the app that made it. */
  readonly modified: number;
}

export interface ImportSummary {
  readonly apps: readonly AppName[];
  readonly sharedFiles: number;
  /** Whether anything was replaced, and so kept as a copy. */
  readonly keptCopy: boolean;
}

export function savesOf(app: AppName): SaveSet {
  return { owner: ownerOf(app), copy: LIVE };
}

export function listSaves(): Promise<SaveSummary[]> {
  return transact('readonly', async (store) => {
    const reader = new ItemReader(store);
    const sets = groupBy(await reader.heads([]), (head) => `${head.address.owner}\n${head.copy}`);
    return Promise.all([...sets.values()].map((heads) => summarise(reader, heads)));
  });
}

/** A zip of one set, or of all that is in use: every app's saves and the shared files. */
export async function exportSaves(set?: SaveSet): Promise<Uint8Array<ArrayBuffer>> {
  const selection = set === undefined ? [LIVE] : [set.copy, set.owner];
  return writeArchive(
    await transact('readonly', (store) => new ItemReader(store).items(selection)),
  );
}

/**
 * Replaces the saves of each app in an export, and adds its shared files. What that displaces is
 * kept as a copy. If the zip is refused, with a `RefusalError` about `label`, nothing changes.
 */
export async function importSaves(zip: Uint8Array, label = 'The file'): Promise<ImportSummary> {
  const owners = groupBy(readArchive(zip, label), (item) => item.address.owner);
  const kept = await transact('readwrite', (store) =>
    Promise.all([...owners].map(([owner, items]) => install(store, owner, items))),
  );
  return {
    apps: [...owners.keys()].filter((owner) => owner !== SHARED).map(appOf),
    sharedFiles: owners.get(SHARED)?.filter((item) => !isDirectory(item)).length ?? 0,
    keptCopy: kept.includes(true),
  };
}

/** Puts a copy into use. What was in use becomes a copy in its turn. */
export function restoreCopy(set: SaveSet): Promise<void> {
  return transact('readwrite', async (store) => {
    const items = await new ItemReader(store).items([set.copy, set.owner]);
    if (items.length === 0) throw new RefusalError('That copy is no longer there.');
    erase(store, set);
    await install(store, set.owner, items);
    // A tab that is still saving to this copy knows the revision as its own, and follows it.
    renewRevisions(store, items, `${set.copy}/${uniqueName()}`);
  });
}

export function deleteSaves(set: SaveSet): Promise<void> {
  return transact('readwrite', async (store) => {
    const heads = await new ItemReader(store).heads([set.copy, set.owner]);
    erase(store, set);
    if (set.copy === LIVE) renewRevisions(store, heads);
  });
}

function erase(store: IDBObjectStore, { copy, owner }: SaveSet): void {
  store.delete(keysUnder('head', copy, owner));
  store.delete(keysUnder('part', copy, owner));
}

/** Returns whether it displaced anything. */
async function install(store: IDBObjectStore, owner: string, items: Item[]): Promise<boolean> {
  const { incoming, displaced } = await (owner === SHARED ? planMerge : planSwap)(store, items);
  const copy = uniqueName();
  for (const item of displaced) {
    writeChange(store, copy, replacementBy(item));
    writeChange(store, LIVE, removalOf(item));
  }
  for (const item of incoming) writeChange(store, LIVE, replacementBy(item));
  renewRevisions(store, incoming);
  return displaced.length > 0;
}

interface Plan {
  readonly incoming: readonly Item[];
  readonly displaced: readonly Item[];
}

/** An app's stores and files refer to each other, so they are replaced all together. */
async function planSwap(store: IDBObjectStore, items: Item[]): Promise<Plan> {
  const current = await new ItemReader(store).items([LIVE, items[0]!.address.owner]);
  const byId = new Map(current.map((item) => [idOf(item.address), item]));
  const isKnown = (item: Item): boolean => isSameItem(item, byId.get(idOf(item.address)));
  if (current.length === items.length && items.every(isKnown))
    return { incoming: [], displaced: [] };
  return { incoming: items, displaced: current };
}

async function planMerge(store: IDBObjectStore, items: Item[]): Promise<Plan> {
  const reader = new ItemReader(store);
  const incoming: Item[] = [];
  const displaced: Item[] = [];
  for (const [index, item] of withParentDirectories(items).entries()) {
    const [current] = await reader.items(pathOf(LIVE, item.address));
    if (current !== undefined && isDirectory(current) !== isDirectory(item)) {
      throw new RefusalError(`"${item.address.name}" would be both a file and a folder.`);
    }
    const isImplied = index >= items.length;
    if (isImplied || isSameItem(item, current)) continue;
    incoming.push(item);
    if (current !== undefined && !isDirectory(current)) displaced.push(current);
  }
  return { incoming, displaced };
}

async function summarise(reader: ItemReader, heads: StoredHead[]): Promise<SaveSummary> {
  const { copy, address } = heads[0]!;
  const { owner } = address;
  const stores = await reader.items([copy, owner, 'store']);
  const files = heads.flatMap(({ value }) => parseFileHead(value) ?? []);
  const sizes = [...stores.map((item) => item.size), ...files.map((head) => head.length)];
  const dates = [...stores.map((item) => item.head), ...files].map((head) => head.modified);
  return {
    owner,
    copy,
    app: owner === SHARED ? undefined : appOf(owner),
    keptAt: copy === LIVE ? undefined : Number.parseInt(copy),
    stores: stores.length,
    files: files.filter((head) => !head.directory).length,
    bytes: sizes.reduce((sum, size) => sum + size, 0),
    modified: dates.reduce((latest, date) => Math.max(latest, date), 0),
  };
}

function isDirectory(item: Item): boolean {
  return isKind(item, 'file') && item.head.directory;
}

function groupBy<T>(values: readonly T[], keyOf: (value: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) {
    const group = groups.get(keyOf(value)) ?? [];
    groups.set(keyOf(value), group);
    group.push(value);
  }
  return groups;
}
