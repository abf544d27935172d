import type { StoragePort, StorageSnapshot } from '../ports/storage.ts';
import {
  type Address,
  type Change,
  HEAD_OVERHEAD,
  idOf,
  isSameItem,
  type Item,
  type Kind,
  removalOf,
  replacementBy,
  sizeOfPart,
} from './items.ts';

/** One owner's items of one kind. */
class Shelf {
  readonly items = new Map<string, Item>();
  used = 0;
}

/** Storage that lasts as long as the object does. */
export class MemoryStorage implements StoragePort {
  private readonly shelves = new Map<string, Record<Kind, Shelf>>();
  /** The maps of parts that no snapshot shares, which a commit may therefore change in place. */
  private unshared = new WeakSet<object>();

  constructor(items: readonly Item[] = []) {
    for (const item of items) this.place(item.address, item);
  }

  get<K extends Kind>({ owner, kind, name }: Address<K>): Item<K> | undefined {
    return this.shelves.get(owner)?.[kind].items.get(name) as Item<K> | undefined;
  }

  list<K extends Kind>(owner: string, kind: K): Item<K>[] {
    return [...this.shelf(owner, kind).items.values()] as Item<K>[];
  }

  used(owner: string, kind: Kind): number {
    return this.shelf(owner, kind).used;
  }

  room(): number {
    return Infinity;
  }

  commit(changes: readonly Change[]): boolean {
    let growth = 0;
    for (const change of changes) {
      growth += this.sizeAfter(change) - (this.get(change.address)?.size ?? 0);
    }
    if (!this.admit(changes, growth)) return false;

    for (const change of changes) this.place(change.address, this.itemAfter(change));
    return true;
  }

  snapshot(owner: string): StorageSnapshot {
    this.unshared = new WeakSet();
    return { owner, items: this.itemsOf(owner) };
  }

  hasChanged(snapshot: StorageSnapshot): boolean {
    return this.changesBackTo(snapshot).length > 0;
  }

  restore(snapshot: StorageSnapshot): boolean {
    const changes = this.changesBackTo(snapshot);
    return changes.length === 0 || this.commit(changes);
  }

  /** Hears of each commit just before it happens, and may refuse it. */
  protected admit(_changes: readonly Change[], _growth: number): boolean {
    return true;
  }

  protected itemsOf(owner: string): Item[] {
    return [...this.list(owner, 'store'), ...this.list(owner, 'file')];
  }

  protected place(address: Address, item: Item | undefined): void {
    const shelf = this.shelf(address.owner, address.kind);
    shelf.used += (item?.size ?? 0) - (shelf.items.get(address.name)?.size ?? 0);
    if (item === undefined) shelf.items.delete(address.name);
    else shelf.items.set(address.name, item);
  }

  private shelf(owner: string, kind: Kind): Shelf {
    let shelves = this.shelves.get(owner);
    if (shelves === undefined) {
      shelves = { store: new Shelf(), file: new Shelf() };
      this.shelves.set(owner, shelves);
    }
    return shelves[kind];
  }

  /** The item that a change builds on. */
  private baseOf(change: Change): Item | undefined {
    return change.replace === true ? undefined : this.get(change.address);
  }

  private sizeAfter(change: Change): number {
    if (change.head === undefined) return 0;
    const base = this.baseOf(change);
    let size = base?.size ?? HEAD_OVERHEAD;
    for (const [index, part] of change.parts ?? []) {
      size += sizeOfPart(part) - sizeOfPart(base?.parts.get(index));
    }
    return size;
  }

  private itemAfter(change: Change): Item | undefined {
    if (change.head === undefined) return undefined;
    const size = this.sizeAfter(change);
    const parts = this.changeable(this.baseOf(change)?.parts);
    for (const [index, part] of change.parts ?? []) {
      if (part === undefined) parts.delete(index);
      else parts.set(index, part);
    }
    return { address: change.address, head: change.head, parts, size };
  }

  private changeable(parts: Item['parts'] | undefined): Map<number, Uint8Array> {
    if (parts !== undefined && this.unshared.has(parts)) return parts as Map<number, Uint8Array>;
    const copy = new Map(parts);
    this.unshared.add(copy);
    return copy;
  }

  private changesBackTo({ owner, items }: StorageSnapshot): Change[] {
    const kept = new Set(items.map((item) => idOf(item.address)));
    const added = this.itemsOf(owner).filter((item) => !kept.has(idOf(item.address)));
    const altered = items.filter((item) => !isSameItem(item, this.get(item.address)));
    return [...added.map(removalOf), ...altered.map(replacementBy)];
  }
}
