import { OutOfMemoryError } from './exceptions.ts';
import { JavaClass, JavaMethod } from './java-class.ts';
import { OBJECT_BYTES } from './java-object.ts';
import { payForBytes, registers } from './registers.ts';

/** Far beyond any phone, and well within what a browser gives a tab. */
export const MAX_HEAP_BYTES = 128 * 2 ** 20;
export const MAX_ARRAY_BYTES = 64 * 2 ** 20;
export const REFERENCE_BYTES = 4;
/** An app that is over the limit this many times in a row ignores the errors, and is ended. */
export const MAX_OVERFLOWS = 3;
export const HEAP_IS_FULL = 'The Java heap is full.';
/** What the library may take for an app that gives no chance to measure. */
const MAX_UNMEASURED_BYTES = 3 * MAX_HEAP_BYTES;

/** Counts memory that is taken for an app, so that the heap is measured in time. */
export function noteAllocation(bytes: number): void {
  if (registers.machine === undefined) return;
  if (registers.allocated > MAX_UNMEASURED_BYTES) throw new OutOfMemoryError(HEAP_IS_FULL);
  registers.allocated += bytes;
  payForBytes(bytes);
}

/** Counts an array that the library returns, which is nearly always a new one. */
export function noteArray<T>(array: T): T {
  if (ArrayBuffer.isView(array)) noteAllocation(array.byteLength);
  else if (Array.isArray(array)) noteAllocation(array.length * REFERENCE_BYTES);
  return array;
}

/**
 * Limits a jar's memory. JavaScript's collector says nothing of what it frees, so allocations are
 * counted, and when they could have filled the heap, what is still reachable is measured.
 */
export class Heap {
  /** How much may be allocated before the next measuring. */
  allowance = MAX_HEAP_BYTES;
  /** `registers.allocated`, while another machine has the registers. */
  allocated = 0;
  /** How many measurings in a row have found too much. */
  overflows = 0;

  isDueForMeasuring(): boolean {
    return registers.allocated > this.allowance;
  }

  /** Call when no frame is on the stack. Returns whether the heap is within its limit. */
  measure(roots: Iterable<unknown>): boolean {
    const free = MAX_HEAP_BYTES - reachableBytes(roots);
    registers.allocated = 0;
    this.allowance = Math.max(free, MAX_HEAP_BYTES / 4);
    this.overflows = free >= 0 ? 0 : this.overflows + 1;
    return free >= 0;
  }
}

function reachableBytes(roots: Iterable<unknown>): number {
  const seen = new Set<object>();
  let bytes = 0;
  const visit = (value: unknown): void => {
    if (typeof value === 'string') bytes += value.length;
    if (typeof value !== 'object' || value === null) return;
    if (!(value instanceof JavaClass || value instanceof JavaMethod)) seen.add(value);
  };

  for (const root of roots) visit(root);
  // A set's iterator also visits what is added on the way.
  for (const object of seen) {
    bytes += OBJECT_BYTES;
    if (bytes > MAX_HEAP_BYTES) break;

    const { javaClass } = object as { javaClass?: JavaClass };
    if (ArrayBuffer.isView(object)) {
      bytes += object.byteLength;
    } else if (Array.isArray(object)) {
      bytes += object.length * REFERENCE_BYTES;
      object.forEach(visit);
    } else if (object instanceof Map || object instanceof Set) {
      object.forEach(visit);
    } else if (javaClass?.referenceKeys !== undefined) {
      bytes += Math.max(0, javaClass.instanceBytes - OBJECT_BYTES);
      for (const key of javaClass.referenceKeys) visit(Reflect.get(object, key));
    } else {
      const values = Object.values(object);
      bytes += Math.max(0, values.length * REFERENCE_BYTES - OBJECT_BYTES);
      values.forEach(visit);
    }
  }
  return bytes;
}
