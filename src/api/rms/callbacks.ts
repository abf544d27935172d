import type { RecordStore } from './record-store.ts';

export interface RecordFilter {
  matches(candidate: Int8Array): boolean;
}

export interface RecordComparator {
  /** Negative if `first` comes before `second`, positive if after, and otherwise 0. */
  compare(first: Int8Array, second: Int8Array): number;
}

export const RecordComparator = { PRECEDES: -1, EQUIVALENT: 0, FOLLOWS: 1 } as const;

/** Called by the thread that made the change, before its call returns. */
export interface RecordListener {
  recordAdded(store: RecordStore, recordId: number): void;
  recordChanged(store: RecordStore, recordId: number): void;
  recordDeleted(store: RecordStore, recordId: number): void;
}
