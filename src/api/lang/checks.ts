// The checks on arguments and sizes that the whole library shares.
import {
  ArrayIndexOutOfBoundsException,
  IndexOutOfBoundsException,
  NullPointerException,
  OutOfMemoryError,
} from '../../vm/runtime/exceptions.ts';

export { noteAllocation } from '../../vm/runtime/heap.ts';

// Each is beyond any phone's heap, and far short of what would end the browser's tab.
export const MAX_TEXT_LENGTH = 1 << 23;
export const MAX_COLLECTION_SIZE = 1 << 21;
export const MAX_BUFFER_BYTES = 1 << 26;

export function requireNonNull<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new NullPointerException();
  return value;
}

/** As `requireNonNull`, with a message that names the argument. */
export function required<T>(value: T | null | undefined, name: string): T {
  if (value === null || value === undefined) throw new NullPointerException(`${name} is null`);
  return value;
}

export function isRangeWithin(size: number, offset: number, length: number): boolean {
  return offset >= 0 && length >= 0 && offset + length <= size;
}

/** Throws as the streams do when `array` is null or has no such range. */
export function checkRange(array: ArrayLike<unknown> | null, offset: number, length: number): void {
  const size = requireNonNull(array).length;
  if (!isRangeWithin(size, offset, length)) {
    throw new IndexOutOfBoundsException(`Offset ${offset} and length ${length} in ${size}`);
  }
}

/** A view of a range of `bytes`, which throws as an access beyond an array does. */
export function partOf<T extends Int8Array | Uint8Array>(
  bytes: T | null,
  offset: number,
  length: number,
): T {
  const whole = requireNonNull(bytes);
  if (isRangeWithin(whole.length, offset, length))
    return whole.subarray(offset, offset + length) as T;
  throw new ArrayIndexOutOfBoundsException(`${length} bytes at ${offset} of ${whole.length}`);
}

export function checkSize(size: number, limit: number): number {
  if (size > limit) throw new OutOfMemoryError(`A size of ${size} is over the limit of ${limit}.`);
  return size;
}

/** The capacity to grow to: `preferred` where that is enough and allowed. */
export function grownCapacity(needed: number, preferred: number, limit: number): number {
  return Math.max(checkSize(needed, limit), Math.min(preferred, limit));
}
