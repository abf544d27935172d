import {
  isJavaArray,
  LongArray,
  type NumberArray,
  type ReferenceArray,
} from '../../../vm/runtime/arrays.ts';
import {
  ArrayIndexOutOfBoundsException,
  ArrayStoreException,
  NullPointerException,
} from '../../../vm/runtime/exceptions.ts';
import { REFERENCE_BYTES } from '../../../vm/runtime/heap.ts';
import { payForBytes } from '../../../vm/runtime/registers.ts';
import { canStore, isAssignable } from '../../../vm/runtime/type-tests.ts';

/** Below this, a loop is quicker than making a view to copy from. */
const SHORT_COPY = 24;

/** `System.arraycopy`. */
export function arraycopy(
  source: unknown,
  from: number,
  target: unknown,
  to: number,
  length: number,
): void {
  if (source === null || target === null) throw new NullPointerException();
  if (!isJavaArray(source) || !isJavaArray(target) || source.constructor !== target.constructor) {
    throw new ArrayStoreException();
  }
  if ((from | to | length) < 0 || from + length > source.length || to + length > target.length) {
    throw new ArrayIndexOutOfBoundsException();
  }

  payForBytes(length * REFERENCE_BYTES);
  if (source instanceof LongArray) {
    copyNumbers(source.words, from * 2, (target as LongArray).words, to * 2, length * 2);
  } else if (Array.isArray(source)) {
    copyReferences(source, from, target as ReferenceArray, to, length);
  } else {
    copyNumbers(source, from, target as NumberArray, to, length);
  }
}

function copyNumbers(
  source: NumberArray,
  from: number,
  target: NumberArray,
  to: number,
  length: number,
): void {
  if (source === target) {
    target.copyWithin(to, from, from + length);
  } else if (length < SHORT_COPY) {
    for (let index = 0; index < length; index++) target[to + index] = source[from + index]!;
  } else {
    target.set(source.subarray(from, from + length), to);
  }
}

function copyReferences(
  source: ReferenceArray,
  from: number,
  target: ReferenceArray,
  to: number,
  length: number,
): void {
  if (source === target && from < to) {
    for (let index = length - 1; index >= 0; index--) target[to + index] = source[from + index];
    return;
  }

  const allFit = isAssignable(source.javaClass, target.javaClass);
  for (let index = 0; index < length; index++) {
    const element = source[from + index] as object | null;
    if (!allFit && element !== null && !canStore(target, element)) throw new ArrayStoreException();
    target[to + index] = element;
  }
}
