import { promisifyRequest } from 'idb-keyval';
import { type Change, idOf, type Item, replacementBy, SHARED } from '../../device/storage/items.ts';
import { MemoryStorage } from '../../device/storage/memory-storage.ts';
import { Backlog } from './backlog.ts';
import {
  isQuotaError,
  LIVE,
  revisionKey,
  scopeOf,
  transact,
  uniqueName,
  writeChange,
} from './database.ts';
import { type FileNews, listenForFileNews } from './file-news.ts';
import { NOTICES } from './notices.ts';
import { askForPersistence, estimateRoom } from './quota.ts';

const RETRY_MS = 2000;

/** What was read from the database. */
export interface Loaded {
  readonly items: readonly Item[];
  readonly revisions: Map<string, unknown>;
  /** Whose files are among the items. */
  readonly fileOwners: readonly string[];
}

type Trouble = 'full' | 'failing';

/**
 * Storage that writes through to IndexedDB. One transaction is under way at a time, and each holds
 * every commit made before it began, so the database is always in a state that the app was in.
 */
export class LastingStorage extends MemoryStorage {
  private readonly onNotice: (message: string) => void;
  private readonly backlog = new Backlog();
  /** The revision of each scope that memory builds on. */
  private readonly revisions: Map<string, unknown>;
  /** The scopes that someone else has changed. Ours go to a copy, so that both are kept. */
  private readonly diverted = new Set<string>();
  /** Names that copy, and starts each of our revisions. */
  private readonly session = uniqueName();
  private transactions = 0;
  private underWay: readonly Change[] = [];
  private writing: Promise<void> | undefined;
  private retryTimer: ReturnType<typeof setTimeout> | undefined;
  private trouble: Trouble | undefined;
  private estimatedRoom = Infinity;
  private isEstimating = false;
  private readonly stopListening: () => void;

  constructor({ items, revisions, fileOwners }: Loaded, onNotice: (message: string) => void) {
    super(items);
    this.revisions = revisions;
    this.onNotice = onNotice;
    this.stopListening = listenForFileNews((news) => {
      if (fileOwners.includes(news.owner)) this.follow(news);
    });
    void this.estimate();
  }

  override room(): number {
    return this.trouble === 'full' && !this.backlog.isEmpty ? 0 : Math.max(0, this.estimatedRoom);
  }

  /** Resolves when every commit so far is in the database, or the user knows that it is not. */
  flush(): Promise<void> {
    this.writing ??= this.writeBacklog();
    return this.writing;
  }

  /** Flushes. A write that fails is still tried again for as long as the page lives. */
  close(): Promise<void> {
    this.stopListening();
    return this.flush();
  }

  protected override admit(changes: readonly Change[], growth: number): boolean {
    if (growth >= 0 && growth >= this.room()) {
      this.report('full');
      void this.estimate();
      return false;
    }
    this.estimatedRoom -= growth;
    for (const change of changes) this.backlog.add(change);
    void this.flush();
    return true;
  }

  /** Takes in the user's changes to files, unless they cross ours, which makes a conflict later. */
  private follow({ written, deleted, before, revision }: FileNews): void {
    const underWay = new Set(this.underWay.map((change) => idOf(change.address)));
    const crosses = [...written.map((item) => item.address), ...deleted].some((address) => {
      const scope = scopeOf(address);
      const isBehind = this.diverted.has(scope) || this.revisions.get(scope) !== before.get(scope);
      return isBehind || this.backlog.has(address) || underWay.has(idOf(address));
    });
    if (crosses) return;

    for (const item of written) this.place(item.address, item);
    for (const address of deleted) this.place(address, undefined);
    for (const scope of before.keys()) this.revisions.set(scope, revision);
  }

  private async estimate(): Promise<void> {
    if (this.isEstimating) return;
    this.isEstimating = true;
    this.estimatedRoom = await estimateRoom();
    this.isEstimating = false;
  }

  private async writeBacklog(): Promise<void> {
    // Lets the running slice of the app end, so that its commits travel together.
    await Promise.resolve();
    clearTimeout(this.retryTimer);
    while (!this.backlog.isEmpty) {
      this.underWay = this.backlog.take(this);
      try {
        await this.write(this.underWay);
      } catch (error) {
        for (const change of this.underWay) this.backlog.add(change);
        this.report(isQuotaError(error) ? 'full' : 'failing');
        this.retryTimer = setTimeout(() => void this.flush(), RETRY_MS);
        break;
      }
    }
    this.underWay = [];
    this.writing = undefined;
  }

  private async write(changes: readonly Change[]): Promise<void> {
    const revision = `${this.session}/${++this.transactions}`;
    const touched = new Set(changes.map((change) => scopeOf(change.address)));
    const scopes = [...touched].filter((scope) => !this.diverted.has(scope));

    const conflicts = await transact('readwrite', async (store) => {
      const found = await this.findConflicts(store, scopes);
      if (found.length > 0) return found;
      for (const scope of scopes) store.put(revision, revisionKey(scope));
      for (const change of changes) {
        const isDiverted = this.diverted.has(scopeOf(change.address));
        writeChange(store, isDiverted ? this.session : LIVE, change);
      }
      // Without this the browser would wait for a busy page to hear of each request.
      store.transaction.commit();
      return [];
    });

    if (conflicts.length > 0) return this.divert(conflicts, changes);
    for (const scope of scopes) this.revisions.set(scope, revision);
    this.report(undefined);
    askForPersistence();
  }

  private async findConflicts(store: IDBObjectStore, scopes: string[]): Promise<string[]> {
    const stored: unknown[] = await Promise.all(
      scopes.map((scope) => promisifyRequest(store.get(revisionKey(scope)))),
    );
    return scopes.filter((scope, index) => {
      // A transaction of ours may have committed although its connection was lost.
      const isOurs = String(stored[index]).startsWith(this.session);
      return !isOurs && stored[index] !== this.revisions.get(scope);
    });
  }

  /** Puts the changes back, along with all else that the copy needs to stand alone. */
  private divert(scopes: readonly string[], changes: readonly Change[]): void {
    if (this.diverted.size === 0) this.onNotice(NOTICES.conflict);
    for (const change of changes) {
      const scope = scopeOf(change.address);
      this.backlog.add(change);
      if (!scopes.includes(scope) || this.diverted.has(scope)) continue;
      this.diverted.add(scope);
      if (change.address.owner === SHARED) this.backlog.add({ ...change, replace: true });
      else for (const item of this.itemsOf(scope)) this.backlog.add(replacementBy(item));
    }
  }

  private report(trouble: Trouble | undefined): void {
    if (trouble !== this.trouble) this.onNotice(NOTICES[trouble ?? 'recovered']);
    this.trouble = trouble;
  }
}
