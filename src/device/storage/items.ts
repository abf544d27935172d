// What is stored: items, each a small head and numbered parts. docs/storage.md fixes these shapes.
import { haveSameItems } from '../../common/lists.ts';

/** The head of a record store. Its parts are the records, by id. */
export interface StoreHead {
  readonly version: number;
  readonly modified: number;
  readonly nextId: number;
  /** Whether other suites may open it. */
  readonly shared: boolean;
  /** Whether those may also change it. */
  readonly writable: boolean;
}

/** The head of a file or directory. Its parts are the chunks of its content. */
export interface FileHead {
  /** As it was spelt, with no slash at either end. */
  readonly path: string;
  readonly directory: boolean;
  readonly length: number;
  readonly modified: number;
  readonly hidden: boolean;
  readonly readable: boolean;
  readonly writable: boolean;
}

interface Heads {
  store: StoreHead;
  file: FileHead;
}

export type Kind = keyof Heads;

export interface Address<K extends Kind = Kind> {
  /** `ownerOf` a suite, or `SHARED`. */
  readonly owner: string;
  readonly kind: K;
  readonly name: string;
}

export interface Item<K extends Kind = Kind> {
  readonly address: Address<K>;
  readonly head: Heads[K];
  readonly parts: ReadonlyMap<number, Uint8Array>;
  /** The room that it takes, overheads included. */
  readonly size: number;
}

export interface Change {
  readonly address: Address;
  /** `undefined` deletes the item. */
  readonly head: Heads[Kind] | undefined;
  /** The parts to set, or with `undefined` to delete. */
  readonly parts?: ReadonlyMap<number, Uint8Array | undefined>;
  /** Drops all the parts that the item had. */
  readonly replace?: boolean;
}

export interface AppName {
  readonly vendor: string;
  readonly name: string;
}

/** The owner of the files that every app sees. */
export const SHARED = '';
export const HEAD_OVERHEAD = 64;
const PART_OVERHEAD = 16;

/** MIDP knows a suite by its vendor and name alone, so its next version finds the same data. */
export function ownerOf(app: AppName): string {
  return JSON.stringify([app.vendor, app.name]);
}

export function appOf(owner: string): AppName {
  const [vendor, name] = JSON.parse(owner) as [string, string];
  return { vendor, name };
}

/** A string that is equal for equal addresses. */
export function idOf(address: Address): string {
  return `${address.owner}\n${address.kind}\n${address.name}`;
}

export function isKind<K extends Kind>(item: Item, kind: K): item is Item<K> {
  return item.address.kind === kind;
}

export function sizeOfPart(part: Uint8Array | undefined): number {
  return part === undefined ? 0 : part.length + PART_OVERHEAD;
}

export function createItem<K extends Kind>(
  address: Address<K>,
  head: Heads[K],
  parts: ReadonlyMap<number, Uint8Array> = new Map(),
): Item<K> {
  let size = HEAD_OVERHEAD;
  for (const part of parts.values()) size += sizeOfPart(part);
  return { address, head, parts, size };
}

/** The change that makes `item` what its address holds. */
export function replacementBy(item: Item): Change {
  return { address: item.address, head: item.head, parts: item.parts, replace: true };
}

export function removalOf(item: Item): Change {
  return { address: item.address, head: undefined };
}

export function isSameItem(a: Item, b: Item | undefined): boolean {
  if (a === b) return true;
  if (b === undefined || a.size !== b.size || a.parts.size !== b.parts.size) return false;
  return (
    Object.entries(a.head).every(([field, value]) => Reflect.get(b.head, field) === value) &&
    [...a.parts].every(([id, part]) => b.parts.has(id) && haveSameItems(part, b.parts.get(id)!))
  );
}
