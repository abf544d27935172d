import { JavaClass, JavaMethod } from './java-class.ts';
import { registers } from './registers.ts';

/** Far beyond any phone, and well within what a browser gives a tab. */
export const MAX_HEAP_BYTES = 128 * 2 ** 20;
export const MAX_ARRAY_BYTES = 64 * 2 ** 20;
export const OBJECT_BYTES = 64;
export const REFERENCE_BYTES = 4;

/**
 * Limits a jar's memory. JavaScript's collector says nothing of what it frees, so allocations are
 * counted, and when they could have filled the heap, what is still reachable is measured.
 */
export class Heap {
  /** How much may be allocated before the next measuring. */
  allowance = MAX_HEAP_BYTES;
  /** `registers.allocated`, while another machine has the registers. */
  allocated = 0;

  isDueForMeasuring(): boolean {
    return registers.allocated > this.allowance;
  }

  /** Call when no frame is on the stack. Returns whether the heap is within its limit. */
  measure(roots: Iterable<unknown>): boolean {
    const free = MAX_HEAP_BYTES - reachableBytes(roots);
    registers.allocated = 0;
    this.allowance = Math.max(free, MAX_HEAP_BYTES / 4);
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

    if (ArrayBuffer.isView(object)) {
      bytes += object.byteLength;
    } else if (Array.isArray(object)) {
      bytes += object.length * REFERENCE_BYTES;
      object.forEach(visit);
    } else if (object instanceof Map || object instanceof Set) {
      object.forEach(visit);
    } else {
      const values = Object.values(object);
      bytes += Math.max(0, values.length * REFERENCE_BYTES - OBJECT_BYTES);
      values.forEach(visit);
    }
  }
  return bytes;
}
