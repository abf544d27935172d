import { promisifyRequest } from 'idb-keyval';
import type { StoragePort } from '../../device/ports/storage.ts';
import {
  type Change,
  isKind,
  type Item,
  replacementBy,
  SHARED,
} from '../../device/storage/items.ts';
import { Backlog } from './backlog.ts';
import { LIVE, revisionKey, scopeOf, transact, uniqueName, writeChange } from './database.ts';
import { ItemReader } from './read-items.ts';

/**
 * Writes one running app's changes without overwriting anyone else's. A scope that someone else has
 * changed is diverted: ours goes to a copy, so that both are kept, until the user restores that copy.
 */
export class GuardedWriter {
  /** The revision of each scope that memory builds on. */
  readonly revisions: Map<string, unknown>;
  private readonly owner: string;
  private readonly onConflict: () => void;
  private readonly diverted = new Set<string>();
  /** Names our copy, and starts each of our revisions. */
  private readonly name = uniqueName();
  private transactions = 0;

  constructor(owner: string, revisions: Map<string, unknown>, onConflict: () => void) {
    this.owner = owner;
    this.revisions = revisions;
    this.onConflict = onConflict;
  }

  /** One transaction. On finding a new conflict it writes nothing and gives false: call it again. */
  async write(latest: readonly Change[], memory: StoragePort): Promise<boolean> {
    const revision = `${this.name}/${++this.transactions}`;
    const changes = this.diverted.size === 0 ? latest : this.withWholeCopies(latest, memory);
    const scopes = [...new Set(changes.map((change) => scopeOf(change.address)))];
    const isKnown = (scope: string): boolean => this.diverted.has(scope);

    const conflicts = await transact('readwrite', async (store) => {
      const found = await this.findConflicts(store, scopes);
      if (![...found].every(isKnown)) return found;
      await this.completeForeignCopies(store, changes, found);
      for (const scope of scopes) if (!found.has(scope)) store.put(revision, revisionKey(scope));
      for (const change of changes) {
        writeChange(store, found.has(scopeOf(change.address)) ? this.name : LIVE, change);
      }
      // Without this the browser would wait for a busy page to hear of each request.
      store.transaction.commit();
      return found;
    });

    if (![...conflicts].every(isKnown)) {
      if (this.diverted.size === 0) this.onConflict();
      for (const scope of conflicts) this.diverted.add(scope);
      return false;
    }
    for (const scope of scopes.filter((other) => !conflicts.has(other))) {
      this.revisions.set(scope, revision);
      this.diverted.delete(scope);
    }
    return true;
  }

  private async findConflicts(store: IDBObjectStore, scopes: string[]): Promise<Set<string>> {
    const stored: unknown[] = await Promise.all(
      scopes.map((scope) => promisifyRequest(store.get(revisionKey(scope)))),
    );
    const conflicts = scopes.filter((scope, index) => {
      // Our copy has been restored, or a transaction of ours committed as its connection was lost.
      const isOurs = String(stored[index]).startsWith(`${this.name}/`);
      return !isOurs && stored[index] !== this.revisions.get(scope);
    });
    return new Set(conflicts);
  }

  /** The user may delete a copy at any time, so each write to one is all of it. */
  private withWholeCopies(changes: readonly Change[], memory: StoragePort): Change[] {
    const backlog = new Backlog();
    const apps = new Set<string>();
    for (const change of changes) {
      const isDiverted = this.diverted.has(scopeOf(change.address));
      backlog.add(isDiverted ? { ...change, replace: true } : change);
      if (isDiverted && change.address.owner !== SHARED) apps.add(change.address.owner);
    }
    for (const owner of apps) {
      const items = [...memory.list(owner, 'store'), ...memory.list(owner, 'file')];
      const held = owner === this.owner ? items : items.filter(isSharedStore);
      for (const item of held) backlog.add(replacementBy(item));
    }
    return backlog.take(memory);
  }

  /** Memory has only what another suite shares, and a copy of its saves needs the rest too. */
  private async completeForeignCopies(
    store: IDBObjectStore,
    changes: readonly Change[],
    conflicts: ReadonlySet<string>,
  ): Promise<void> {
    for (const owner of new Set(changes.map((change) => change.address.owner))) {
      if (owner === this.owner || !conflicts.has(owner)) continue;
      const items = await new ItemReader(store).items([LIVE, owner]);
      for (const item of items) writeChange(store, this.name, replacementBy(item));
    }
  }
}

function isSharedStore(item: Item): boolean {
  return isKind(item, 'store') && item.head.shared;
}
