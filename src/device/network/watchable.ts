/** Something that says when it has changed, at once and without saying how. */
export class Watchable {
  private readonly watchers = new Set<() => void>();

  /** Returns a function that stops it. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** Calls back once, as soon as `isReady`, which may be now. */
  when(isReady: () => boolean, callback: () => void): void {
    if (isReady()) return callback();
    const stop = this.watch(() => {
      if (!isReady()) return;
      stop();
      callback();
    });
  }

  notify(): void {
    for (const watcher of this.watchers) watcher();
  }
}
