import { IllegalStateException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { once } from '../../vm/runtime/replay.ts';
import type { RecordComparator, RecordFilter } from './callbacks.ts';
import { InvalidRecordIDException, RecordStoreNotOpenException } from './exceptions.ts';
import type { RecordStore } from './record-store.ts';

/** The indexes that a step either way would reach. They are adjacent if the last record has gone. */
interface Cursor {
  previous: number;
  next: number;
}

export class RecordEnumeration extends JavaObject {
  private readonly store: RecordStore;
  private readonly filter: RecordFilter | null;
  private readonly comparator: RecordComparator | null;
  /** Replaced, never changed: a thread may be stopped inside the comparator with the old list. */
  private ids: readonly number[] = [];
  /** `null` before the first step, which starts from either end. */
  private cursor: Cursor | null = null;
  private keptUpdated = false;
  private destroyed = false;

  /** @internal */
  constructor(
    store: RecordStore,
    filter: RecordFilter | null,
    comparator: RecordComparator | null,
  ) {
    super();
    this.store = store;
    this.filter = filter;
    this.comparator = comparator;
  }

  numRecords(): number {
    this.checkAlive();
    return this.ids.length;
  }

  hasNextElement(): boolean {
    return this.isOpen() && this.nextIndex() < this.ids.length;
  }

  hasPreviousElement(): boolean {
    return this.isOpen() && this.previousIndex() >= 0;
  }

  nextRecordId(): number {
    return this.stepTo(this.nextIndex());
  }

  previousRecordId(): number {
    return this.stepTo(this.previousIndex());
  }

  nextRecord(): Int8Array | null {
    return this.readAt(this.nextIndex());
  }

  previousRecord(): Int8Array | null {
    return this.readAt(this.previousIndex());
  }

  reset(): void {
    this.checkAlive();
    this.cursor = null;
  }

  /** Filters and sorts the records afresh, and resets the enumeration. */
  rebuild(): void {
    const records = once(() => {
      this.checkAlive();
      return new Map(this.store.records());
    });
    const ids: number[] = [];
    for (const id of [...records.keys()].sort((a, b) => a - b)) {
      if (this.matches(id)) ids.splice(this.placeOf(id, ids), 0, id);
    }
    const changedMeanwhile = once(() => {
      this.ids = ids;
      this.cursor = null;
      return this.keptUpdated ? differingIds(records, this.store.records() ?? records) : [];
    });
    for (const id of changedMeanwhile) this.update(id);
  }

  keepUpdated(keepUpdated: boolean): void {
    once(() => {
      this.checkAlive();
      this.keptUpdated = keepUpdated;
      if (keepUpdated) this.store.followers.add(this);
      else this.store.followers.delete(this);
    });
    if (keepUpdated) this.rebuild();
  }

  isKeptUpdated(): boolean {
    this.checkAlive();
    return this.keptUpdated;
  }

  destroy(): void {
    this.checkAlive();
    this.store.followers.delete(this);
    this.ids = [];
    this.destroyed = true;
  }

  /** @internal Follows a change to one record, keeping the app's place among the others. */
  update(id: number): void {
    let settled = false;
    while (!settled) {
      const { ids, record } = once(() => ({ ids: this.ids, record: this.record(id) }));
      const others = ids.filter((other) => other !== id);
      const place = record !== undefined && this.matches(id) ? this.placeOf(id, others) : -1;
      settled = once(() => {
        // Another thread may have changed the list while the app's methods ran.
        if (this.ids !== ids) return false;
        this.move(id, this.record(id) === undefined ? -1 : place, others);
        return true;
      });
    }
  }

  /** Puts `id` at an index among the others, or with -1 leaves it out. */
  private move(id: number, to: number, others: readonly number[]): void {
    const from = this.ids.indexOf(id);
    if (from === to) return;
    this.ids = to < 0 ? others : others.toSpliced(to, 0, id);

    const cursor = this.cursor;
    if (cursor === null) return;
    if (from >= 0 && from < cursor.next) cursor.next -= 1;
    if (from >= 0 && from <= cursor.previous) cursor.previous -= 1;
    if (to >= 0 && to < cursor.next) {
      cursor.next += 1;
      cursor.previous += 1;
    }
  }

  private matches(id: number): boolean {
    return this.filter === null || this.filter.matches(this.copyOf(id));
  }

  /** A binary search, since a replay needs the same comparisons in every browser. */
  private placeOf(id: number, ids: readonly number[]): number {
    let low = 0;
    let high = ids.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const other = ids[middle]!;
      const order = this.comparator?.compare(this.copyOf(other), this.copyOf(id)) || other - id;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private record(id: number): Uint8Array | undefined {
    return this.store.records()?.get(id);
  }

  private copyOf(id: number): Int8Array {
    return new Int8Array(this.record(id) ?? []);
  }

  private nextIndex(): number {
    return this.cursor?.next ?? 0;
  }

  private previousIndex(): number {
    return this.cursor?.previous ?? this.ids.length - 1;
  }

  private stepTo(index: number): number {
    this.checkAlive();
    const id = this.ids[index];
    if (id === undefined) throw new InvalidRecordIDException('There are no more records.');
    this.cursor = { previous: index - 1, next: index + 1 };
    return id;
  }

  private readAt(index: number): Int8Array | null {
    if (!this.isOpen()) throw new RecordStoreNotOpenException('The store is closed.');
    return this.store.getRecord(this.stepTo(index));
  }

  private isOpen(): boolean {
    this.checkAlive();
    return this.store.records() !== undefined;
  }

  private checkAlive(): void {
    if (this.destroyed) throw new IllegalStateException('The enumeration has been destroyed.');
  }
}

function differingIds<T>(before: ReadonlyMap<number, T>, after: ReadonlyMap<number, T>): number[] {
  const ids = new Set([...before.keys(), ...after.keys()]);
  return [...ids].filter((id) => before.get(id) !== after.get(id));
}
