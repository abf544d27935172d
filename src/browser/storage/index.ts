import type { StoragePort } from '../../device/ports/storage.ts';
import { withParentDirectories } from '../../device/storage/files.ts';
import { parseStoreHead } from '../../device/storage/heads.ts';
import {
  type AppName,
  createItem,
  type Item,
  ownerOf,
  SHARED,
} from '../../device/storage/items.ts';
import { MemoryStorage } from '../../device/storage/memory-storage.ts';
import { LIVE, NewerFormatError, pathOf, transact } from './database.ts';
import { LastingStorage } from './lasting-storage.ts';
import { NOTICES } from './notices.ts';
import { ItemReader } from './read-items.ts';

export interface OpenedStorage extends StoragePort {
  /** Resolves when every commit so far is stored, or the user has been told that it is not. */
  flush(): Promise<void>;
  close(): Promise<void>;
}

export interface StorageOptions {
  /** False for an app that cannot use files, which then starts without reading the shared ones. */
  readonly sharedFiles?: boolean;
}

/** Reads an app's data into memory. If that cannot be done, says so and gives storage in memory. */
export async function openStorage(
  app: AppName,
  onNotice: (message: string) => void,
  { sharedFiles = true }: StorageOptions = {},
): Promise<OpenedStorage> {
  const owner = ownerOf(app);
  try {
    const { items, revisions, foundDamage } = await transact('readonly', async (store) => {
      const reader = new ItemReader(store);
      const [revisions, ...items] = await Promise.all([
        reader.revisions(),
        reader.items([LIVE, owner]),
        readOtherSuites(reader, owner),
        sharedFiles ? reader.items([LIVE, SHARED]) : [],
      ]);
      return { items: items.flat(), revisions, foundDamage: reader.foundDamage };
    });
    if (foundDamage) onNotice(NOTICES.damaged);
    const loaded = {
      owner,
      items: withParentDirectories(items),
      revisions,
      hasSharedFiles: sharedFiles,
    };
    return new LastingStorage(loaded, onNotice);
  } catch (error) {
    onNotice(error instanceof NewerFormatError ? NOTICES.newerFormat : NOTICES.unavailable);
    const done = (): Promise<void> => Promise.resolve();
    return Object.assign(new MemoryStorage([]), { flush: done, close: done });
  }
}

/** The stores that other suites share. Of a private one, only that it exists. */
async function readOtherSuites(reader: ItemReader, owner: string): Promise<Item[]> {
  const heads = await reader.heads([LIVE]);
  const stores = heads.map(async ({ address, value }) => {
    const head = parseStoreHead(value);
    if (address.owner === owner || head === undefined) return [];
    return head.shared ? reader.items(pathOf(LIVE, address)) : [createItem(address, head)];
  });
  return (await Promise.all(stores)).flat();
}
