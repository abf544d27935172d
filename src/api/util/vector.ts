import { asReferenceArray } from '../../vm/runtime/allocation.ts';
import type { ReferenceArray } from '../../vm/runtime/arrays.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../../vm/runtime/exceptions.ts';
import { REFERENCE_BYTES } from '../../vm/runtime/heap.ts';
import type { JavaClass } from '../../vm/runtime/java-class.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { runningMachine } from '../../vm/runtime/registers.ts';
import { once } from '../../vm/runtime/replay.ts';
import { checkSize, grownCapacity, MAX_COLLECTION_SIZE, noteAllocation } from '../lang/checks.ts';
import { arraycopy } from '../lang/core/arraycopy.ts';
import { comparesAtOnce, equalObjects, hasIdentityEquals } from '../lang/objects.ts';
import { repeat } from '../lang/repeat.ts';
import { joinTexts } from './collections.ts';
import type { Enumeration } from './enumeration.ts';
import { NoSuchElementException } from './exceptions.ts';

export class Vector extends JavaObject {
  /** As long as the capacity, with nulls after the elements. */
  slots: unknown[];
  elementCount = 0;
  capacityIncrement: number;

  constructor(capacity = 10, capacityIncrement = 0) {
    super();
    if (capacity < 0) throw new IllegalArgumentException(`Illegal capacity: ${capacity}`);
    this.slots = resized([], 0, checkSize(capacity, MAX_COLLECTION_SIZE));
    this.capacityIncrement = capacityIncrement;
  }

  /** The slots as Java's own array, which they become only if the app asks. */
  get elementData(): ReferenceArray {
    if ('javaClass' in this.slots) return this.slots as ReferenceArray;
    const arrayClass = runningMachine().loader.findClass('[Ljava/lang/Object;') as JavaClass;
    return asReferenceArray(arrayClass, this.slots);
  }

  set elementData(array: ReferenceArray) {
    this.slots = array;
  }

  /** Java's `elementCount`. Loops run up to it, so a subclass cannot set it to just anything. */
  get checkedCount(): number {
    return this.elementCount;
  }

  set checkedCount(count: number) {
    this.elementCount = Math.min(count, MAX_COLLECTION_SIZE);
  }

  copyInto(array: ReferenceArray): void {
    if (this.elementCount > 0) arraycopy(this.elementData, 0, array, 0, this.elementCount);
  }

  size(): number {
    return this.elementCount;
  }

  isEmpty(): boolean {
    return this.elementCount === 0;
  }

  setSize(size: number): void {
    if (size < 0) throw new ArrayIndexOutOfBoundsException(String(size));
    this.ensureCapacity(size);
    for (let index = size; index < this.elementCount; index++) this.slots[index] = null;
    this.elementCount = size;
  }

  capacity(): number {
    return this.slots.length;
  }

  ensureCapacity(needed: number): void {
    const { length } = this.slots;
    if (needed <= length) return;
    const preferred = length + (this.capacityIncrement > 0 ? this.capacityIncrement : length);
    const capacity = grownCapacity(needed, preferred, MAX_COLLECTION_SIZE);
    this.slots = resized(this.slots, this.elementCount, capacity);
  }

  trimToSize(): void {
    if (this.elementCount < this.slots.length) this.slots = this.slots.slice(0, this.elementCount);
  }

  elementAt(index: number): unknown {
    if (index < 0 || index >= this.elementCount) throw this.outOfBounds(index);
    return this.slots[index];
  }

  firstElement(): unknown {
    if (this.elementCount === 0) throw new NoSuchElementException();
    return this.slots[0];
  }

  lastElement(): unknown {
    if (this.elementCount === 0) throw new NoSuchElementException();
    return this.slots[this.elementCount - 1];
  }

  elements(): Enumeration {
    return new VectorEnumerator(this);
  }

  setElementAt(element: unknown, index: number): void {
    if (index < 0 || index >= this.elementCount) throw this.outOfBounds(index);
    this.slots[index] = element;
  }

  addElement(element: unknown): void {
    if (this.elementCount >= this.slots.length) this.ensureCapacity(this.elementCount + 1);
    this.slots[this.elementCount++] = element;
  }

  insertElementAt(element: unknown, index: number): void {
    if (index < 0 || index > this.elementCount) throw this.outOfBounds(index);
    this.ensureCapacity(this.elementCount + 1);
    const { slots } = this;
    for (let at = this.elementCount++; at > index; at--) slots[at] = slots[at - 1];
    slots[index] = element;
  }

  removeElementAt(index: number): void {
    if (index < 0 || index >= this.elementCount) throw this.outOfBounds(index);
    const { slots } = this;
    const last = --this.elementCount;
    for (let at = index; at < last; at++) slots[at] = slots[at + 1];
    slots[last] = null;
  }

  removeElement(element: unknown): boolean {
    const index = once(() => this.indexOf(element));
    if (index >= 0) this.removeElementAt(index);
    return index >= 0;
  }

  removeAllElements(): void {
    this.setSize(0);
  }

  contains(element: unknown): boolean {
    return this.indexOfFrom(element, 0) >= 0;
  }

  indexOf(element: unknown): number {
    return this.indexOfFrom(element, 0);
  }

  indexOfFrom(element: unknown, from: number): number {
    if (from < 0) throw this.outOfBounds(from);
    return this.find(element, from, 1);
  }

  lastIndexOf(element: unknown): number {
    return this.find(element, this.elementCount - 1, -1);
  }

  lastIndexOfFrom(element: unknown, from: number): number {
    if (from >= this.elementCount)
      throw new IndexOutOfBoundsException(`${from} >= ${this.elementCount}`);
    return this.find(element, from, -1);
  }

  override toString(): string {
    return `[${joinTexts(() => this.slots.slice(0, this.elementCount), [', '])}]`;
  }

  private find(element: unknown, from: number, step: number): number {
    if (!comparesAtOnce(element)) return this.findWithApp(element, from, step);
    const isIdentity = hasIdentityEquals(element);
    const { slots, elementCount } = this;
    for (let index = from; index >= 0 && index < elementCount; index += step) {
      const other = slots[index];
      if (other === element || (!isIdentity && equalObjects(element, other))) return index;
    }
    return -1;
  }

  private findWithApp(element: unknown, from: number, step: number): number {
    return repeat({ index: from, found: -1 }, (search) => {
      if (search.index < 0 || search.index >= this.elementCount) return false;
      if (equalObjects(element, this.slots[search.index])) search.found = search.index;
      search.index += step;
      return search.found < 0;
    }).found;
  }

  private outOfBounds(index: number): ArrayIndexOutOfBoundsException {
    const message = index < 0 ? `${index} < 0` : `${index} >= ${this.elementCount}`;
    return new ArrayIndexOutOfBoundsException(message);
  }
}

function resized(slots: readonly unknown[], count: number, capacity: number): unknown[] {
  noteAllocation(capacity * REFERENCE_BYTES);
  const copy = new Array<unknown>(capacity);
  for (let index = 0; index < capacity; index++) copy[index] = index < count ? slots[index] : null;
  return copy;
}

/** Follows the vector as it changes. */
export class VectorEnumerator extends JavaObject implements Enumeration {
  private readonly vector: Vector;
  private index = 0;

  constructor(vector: Vector) {
    super();
    this.vector = vector;
  }

  hasMoreElements(): boolean {
    return this.index < this.vector.elementCount;
  }

  nextElement(): unknown {
    if (!this.hasMoreElements()) throw new NoSuchElementException('Vector Enumeration');
    return this.vector.slots[this.index++];
  }
}
