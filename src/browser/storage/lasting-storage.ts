import { type Change, idOf, type Item, SHARED } from '../../device/storage/items.ts';
import { MemoryStorage } from '../../device/storage/memory-storage.ts';
import { Backlog } from './backlog.ts';
import { isQuotaError, scopeOf } from './database.ts';
import { type FileNews, listenForFileNews } from './file-news.ts';
import { GuardedWriter } from './guarded-writer.ts';
import { NOTICES } from './notices.ts';
import { askForPersistence, estimateRoom } from './quota.ts';

const RETRY_MS = 2000;

/** What was read from the database. */
export interface Loaded {
  /** The app that is to run. */
  readonly owner: string;
  readonly items: readonly Item[];
  readonly revisions: Map<string, unknown>;
  readonly hasSharedFiles: boolean;
}

type Trouble = 'full' | 'failing';

/**
 * Storage that writes through to IndexedDB. One transaction is under way at a time, and each holds
 * every commit made before it began, so the database is always in a state that the app was in.
 */
export class LastingStorage extends MemoryStorage {
  private readonly onNotice: (message: string) => void;
  private readonly stopListening: () => void;
  private readonly writer: GuardedWriter;
  private readonly backlog = new Backlog();
  private underWay: readonly Change[] = [];
  /** The latest write that has been asked for, and whether it has yet to take the backlog. */
  private lastWrite = Promise.resolve();
  private isWriteWaiting = false;
  private retryTimer: ReturnType<typeof setTimeout> | undefined;
  private trouble: Trouble | undefined;
  private isOverQuota = false;
  private estimatedRoom = Infinity;
  private isEstimating = false;

  constructor(loaded: Loaded, onNotice: (message: string) => void) {
    super(loaded.items);
    this.onNotice = onNotice;
    this.writer = new GuardedWriter(loaded.owner, loaded.revisions, () =>
      onNotice(NOTICES.conflict),
    );
    this.stopListening = listenForFileNews((news) => {
      const isInMemory =
        news.owner === SHARED ? loaded.hasSharedFiles : news.owner === loaded.owner;
      if (isInMemory) this.follow(news);
    });
    void this.estimate();
  }

  override room(): number {
    return this.isOverQuota ? 0 : Math.max(0, this.estimatedRoom);
  }

  /** Resolves when every commit so far is in the database, or the user knows that it is not. */
  flush(): Promise<void> {
    if (!this.isWriteWaiting) {
      this.isWriteWaiting = true;
      // At the soonest this runs after the app's slice, whose commits therefore travel together.
      this.lastWrite = this.lastWrite.then(() => this.writeBacklog());
    }
    return this.lastWrite;
  }

  /** Flushes. A write that fails is still tried again for as long as the page lives. */
  close(): Promise<void> {
    this.stopListening();
    return this.flush();
  }

  protected override admit(changes: readonly Change[], growth: number): boolean {
    if (growth >= this.room()) {
      this.report('full');
      void this.estimate();
      return false;
    }
    this.estimatedRoom -= growth;
    for (const change of changes) this.backlog.add(change);
    void this.flush();
    return true;
  }

  private async writeBacklog(): Promise<void> {
    this.isWriteWaiting = false;
    clearTimeout(this.retryTimer);
    if (this.backlog.isEmpty) return;
    try {
      let isWritten = false;
      while (!isWritten) isWritten = await this.tryBacklog();
      this.isOverQuota = false;
      this.report(undefined);
      askForPersistence();
    } catch (error) {
      this.isOverQuota = isQuotaError(error);
      this.report(this.isOverQuota ? 'full' : 'failing');
      this.retryTimer = setTimeout(() => void this.flush(), RETRY_MS);
    }
  }

  /** Whatever is not written goes back into the backlog. */
  private async tryBacklog(): Promise<boolean> {
    let isWritten = false;
    this.underWay = this.backlog.take(this);
    try {
      isWritten = await this.writer.write(this.underWay, this);
      return isWritten;
    } finally {
      if (!isWritten) for (const change of this.underWay) this.backlog.add(change);
      this.underWay = [];
    }
  }

  /** Takes in the user's changes to files, unless they cross ours, which makes a conflict later. */
  private follow({ written, deleted, before, revision }: FileNews): void {
    const underWay = new Set(this.underWay.map((change) => idOf(change.address)));
    const crosses = [...written.map((item) => item.address), ...deleted].some((address) => {
      const scope = scopeOf(address);
      const isBehind = this.writer.revisions.get(scope) !== before.get(scope);
      return isBehind || this.backlog.has(address) || underWay.has(idOf(address));
    });
    if (crosses) return;

    for (const item of written) this.place(item.address, item);
    for (const address of deleted) this.place(address, undefined);
    for (const scope of before.keys()) this.writer.revisions.set(scope, revision);
  }

  private async estimate(): Promise<void> {
    if (this.isEstimating) return;
    this.isEstimating = true;
    this.estimatedRoom = await estimateRoom();
    this.isEstimating = false;
  }

  private report(trouble: Trouble | undefined): void {
    if (trouble !== this.trouble) this.onNotice(NOTICES[trouble ?? 'recovered']);
    this.trouble = trouble;
  }
}
