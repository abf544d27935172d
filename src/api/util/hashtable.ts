import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { REFERENCE_BYTES } from '../../vm/runtime/heap.ts';
import { JavaObject, OBJECT_BYTES } from '../../vm/runtime/java-object.ts';
import { checkSize, MAX_COLLECTION_SIZE, noteAllocation, requireNonNull } from '../lang/checks.ts';
import { comparesAtOnce, equalObjects, hashOf } from '../lang/objects.ts';
import { findAmong, joinTexts } from './collections.ts';
import type { Enumeration } from './enumeration.ts';
import { NoSuchElementException } from './exceptions.ts';

const LOAD_FACTOR = 0.75;

interface Entry {
  /** Without its sign bit. */
  readonly hash: number;
  readonly key: object;
  value: object;
  next: Entry | null;
}

type Buckets = (Entry | null)[];

/** Laid out as on a phone, because games depend on the order of its keys. */
export class Hashtable extends JavaObject {
  private buckets: Buckets;
  private count = 0;

  constructor(capacity = 11) {
    super();
    if (capacity < 0) throw new IllegalArgumentException(`Illegal capacity: ${capacity}`);
    this.buckets = emptyBuckets(Math.max(capacity, 1));
  }

  size(): number {
    return this.count;
  }

  isEmpty(): boolean {
    return this.count === 0;
  }

  get(key: object): object | null {
    return this.find(key, hashOfKey(key))?.value ?? null;
  }

  containsKey(key: object): boolean {
    return this.find(key, hashOfKey(key)) !== null;
  }

  contains(value: object): boolean {
    requireNonNull(value);
    const isEqual = (entry: Entry): boolean => equalObjects(entry.value, value);
    return findAmong(() => entriesOf(this.buckets), isEqual) !== undefined;
  }

  put(key: object, value: object): object | null {
    requireNonNull(value);
    const hash = hashOfKey(key);
    const entry = this.find(key, hash);
    if (entry !== null) {
      const previous = entry.value;
      entry.value = value;
      return previous;
    }

    if (this.count >= Math.floor(this.buckets.length * LOAD_FACTOR)) this.rehash();
    noteAllocation(OBJECT_BYTES);
    link(this.buckets, { hash, key, value, next: null });
    this.count += 1;
    return null;
  }

  remove(key: object): object | null {
    const removed = this.find(key, hashOfKey(key));
    if (removed === null || !unlink(this.buckets, removed)) return null;
    this.count -= 1;
    return removed.value;
  }

  clear(): void {
    this.buckets.fill(null);
    this.count = 0;
  }

  keys(): Enumeration {
    return new HashtableEnumerator(this.buckets, 'key');
  }

  elements(): Enumeration {
    return new HashtableEnumerator(this.buckets, 'value');
  }

  override toString(): string {
    const list = (): object[] => entriesOf(this.buckets).flatMap(({ key, value }) => [key, value]);
    return `{${joinTexts(list, ['=', ', '])}}`;
  }

  protected rehash(): void {
    const larger = emptyBuckets(this.buckets.length * 2 + 1);
    for (const entry of entriesOf(this.buckets)) link(larger, entry);
    this.buckets = larger;
  }

  private find(key: object, hash: number): Entry | null {
    if (!comparesAtOnce(key)) return this.findWithApp(key, hash);
    let entry = this.buckets[hash % this.buckets.length] ?? null;
    for (; entry !== null; entry = entry.next) {
      if (entry.key === key || (entry.hash === hash && equalObjects(key, entry.key))) break;
    }
    return entry;
  }

  private findWithApp(key: object, hash: number): Entry | null {
    const chain = (): Entry[] => entriesOf([this.buckets[hash % this.buckets.length] ?? null]);
    const isEqual = (entry: Entry): boolean => entry.hash === hash && equalObjects(entry.key, key);
    return findAmong(chain, isEqual) ?? null;
  }
}

function hashOfKey(key: object): number {
  return hashOf(requireNonNull(key)) & 0x7fffffff;
}

function emptyBuckets(count: number): Buckets {
  noteAllocation(checkSize(count, MAX_COLLECTION_SIZE) * REFERENCE_BYTES);
  return new Array<Entry | null>(count).fill(null);
}

function link(buckets: Buckets, entry: Entry): void {
  const index = entry.hash % buckets.length;
  entry.next = buckets[index] ?? null;
  buckets[index] = entry;
}

/** Returns false if the entry has already gone. */
function unlink(buckets: Buckets, removed: Entry): boolean {
  const index = removed.hash % buckets.length;
  let entry = buckets[index] ?? null;
  if (entry === removed) {
    buckets[index] = removed.next;
    return true;
  }
  while (entry !== null && entry.next !== removed) entry = entry.next;
  if (entry !== null) entry.next = removed.next;
  return entry !== null;
}

/** From the last bucket to the first. */
function entriesOf(buckets: Buckets): Entry[] {
  const entries: Entry[] = [];
  for (let index = buckets.length - 1; index >= 0; index--) {
    for (let entry = buckets[index] ?? null; entry !== null; entry = entry.next)
      entries.push(entry);
  }
  return entries;
}

/** Goes from the last bucket to the first, and lets the app remove entries on the way. */
export class HashtableEnumerator extends JavaObject implements Enumeration {
  private readonly buckets: Buckets;
  private readonly part: 'key' | 'value';
  private index: number;
  private entry: Entry | null = null;

  constructor(buckets: Buckets, part: 'key' | 'value') {
    super();
    this.buckets = buckets;
    this.part = part;
    this.index = buckets.length;
  }

  hasMoreElements(): boolean {
    while (this.entry === null && this.index > 0) this.entry = this.buckets[--this.index] ?? null;
    return this.entry !== null;
  }

  nextElement(): object {
    if (!this.hasMoreElements()) throw new NoSuchElementException('Hashtable Enumeration');
    const entry = this.entry!;
    this.entry = entry.next;
    return entry[this.part];
  }
}
