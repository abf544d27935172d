import type { StoragePort } from '../../device/ports/storage.ts';
import { type Address, type Change, idOf } from '../../device/storage/items.ts';

interface Entry {
  readonly address: Address;
  /** The parts that changed, or `all` if the item has been deleted or replaced. */
  parts: Set<number> | 'all';
}

/** What has changed in memory and is not yet in the database. Later changes absorb earlier ones. */
export class Backlog {
  private readonly entries = new Map<string, Entry>();

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  has(address: Address): boolean {
    return this.entries.has(idOf(address));
  }

  add({ address, head, parts, replace }: Change): void {
    const id = idOf(address);
    const entry = this.entries.get(id) ?? { address, parts: new Set<number>() };
    this.entries.set(id, entry);
    if (head === undefined || replace === true) entry.parts = 'all';
    if (entry.parts === 'all') return;
    for (const index of parts?.keys() ?? []) entry.parts.add(index);
  }

  /** Empties the backlog into the changes that bring the database up to `memory` as it is now. */
  take(memory: StoragePort): Change[] {
    const changes = [...this.entries.values()].map(({ address, parts }): Change => {
      const item = memory.get(address);
      if (item === undefined) return { address, head: undefined };
      const replace = parts === 'all';
      const indexes = [...(replace ? item.parts.keys() : parts)];
      const current = new Map(indexes.map((index) => [index, item.parts.get(index)]));
      return { address, head: item.head, parts: current, replace };
    });
    this.entries.clear();
    return changes;
  }
}
