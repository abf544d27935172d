import type { Address, Change, Item, Kind } from '../storage/items.ts';

/** One app's record stores and private files at some moment. Plain data that never changes. */
export interface StorageSnapshot {
  readonly owner: string;
  readonly items: readonly Item[];
}

/**
 * Record stores and files, all in memory, so that every call is synchronous. A host that keeps them
 * writes each commit through, whole and in order. Byte arrays are shared and must never be changed.
 */
export interface StoragePort {
  /** The item as it is now. The next commit may change its parts, so do not keep it. */
  get<K extends Kind>(address: Address<K>): Item<K> | undefined;
  list<K extends Kind>(owner: string, kind: K): Item<K>[];
  /** The total size of what `list` gives. */
  used(owner: string, kind: Kind): number;
  /** How many more bytes the host can keep, as far as it knows. */
  room(): number;
  /** Makes all the changes, each to a different item, or none and returns false for lack of room. */
  commit(changes: readonly Change[]): boolean;
  /** Copies no bytes. `ownerOf(suite)` names an app. */
  snapshot(owner: string): StorageSnapshot;
  /** Compares contents, so it also serves a snapshot that was saved and loaded. */
  hasChanged(snapshot: StorageSnapshot): boolean;
  /** Puts the app's data back in one commit, and returns what that does. */
  restore(snapshot: StorageSnapshot): boolean;
}
