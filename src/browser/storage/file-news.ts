// Tells running apps, in every tab, of the files that the user adds and deletes.
import type { Address, Item } from '../../device/storage/items.ts';
import { DATABASE_NAME } from './database.ts';

export interface FileNews {
  readonly owner: string;
  readonly written: readonly Item[];
  readonly deleted: readonly Address[];
  /** The revision that each scope had, and the one that all have now. */
  readonly before: ReadonlyMap<string, unknown>;
  readonly revision: string;
}

export function publishFileNews(news: FileNews): void {
  const channel = new BroadcastChannel(DATABASE_NAME);
  channel.postMessage(news);
  channel.close();
}

/** Returns a function that stops listening. */
export function listenForFileNews(listener: (news: FileNews) => void): () => void {
  const channel = new BroadcastChannel(DATABASE_NAME);
  channel.onmessage = (event: MessageEvent<FileNews>) => listener(event.data);
  return () => channel.close();
}
