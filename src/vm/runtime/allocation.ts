// Making arrays. A result of null means that the thread is unwinding: to throw, or to have the heap
// measured before it tries again.
import { type JavaArray, LongArray, type ReferenceArray } from './arrays.ts';
import { NegativeArraySizeException, OutOfMemoryError } from './exceptions.ts';
import { MAX_ARRAY_BYTES, REFERENCE_BYTES } from './heap.ts';
import type { JavaClass } from './java-class.ts';
import { OBJECT_BYTES } from './java-object.ts';
import { payForBytes, raise, registers, runningMachine } from './registers.ts';

const PRIMITIVE_BYTES: Readonly<Record<string, number>> = {
  Z: 1,
  B: 1,
  C: 2,
  S: 2,
  I: 4,
  F: 4,
  J: 8,
  D: 8,
};

export function allocateArray(arrayClass: JavaClass, length: number): JavaArray | null {
  if (length < 0) return refuseNegative(length);
  const bytes = OBJECT_BYTES + length * (PRIMITIVE_BYTES[arrayClass.name[1]!] ?? REFERENCE_BYTES);
  return reserve(bytes) ? createArray(arrayClass, length) : null;
}

export function allocateNestedArrays(arrayClass: JavaClass, lengths: number[]): JavaArray | null {
  const negative = lengths.find((length) => length < 0);
  if (negative !== undefined) return refuseNegative(negative);

  let count = 1;
  let bytes = 0;
  lengths.forEach((length, level) => {
    const elementBytes = PRIMITIVE_BYTES[arrayClass.name[level + 1]!] ?? REFERENCE_BYTES;
    bytes += count * (OBJECT_BYTES + length * elementBytes);
    count = Math.min(count * length, MAX_ARRAY_BYTES);
  });
  return reserve(bytes) ? createNested(arrayClass, lengths, 0) : null;
}

/** Makes a plain array a Java one. */
export function asReferenceArray(arrayClass: JavaClass, elements: unknown[]): ReferenceArray {
  const array = elements as ReferenceArray;
  array.javaClass = arrayClass;
  return array;
}

export function createArray(arrayClass: JavaClass, length: number): JavaArray {
  switch (arrayClass.name[1]) {
    case 'Z':
      return new Uint8Array(length);
    case 'B':
      return new Int8Array(length);
    case 'C':
      return new Uint16Array(length);
    case 'S':
      return new Int16Array(length);
    case 'I':
      return new Int32Array(length);
    case 'J':
      return new LongArray(length);
    case 'F':
      return new Float32Array(length);
    case 'D':
      return new Float64Array(length);
    default:
      return asReferenceArray(arrayClass, new Array<unknown>(length).fill(null));
  }
}

function createNested(arrayClass: JavaClass, lengths: readonly number[], level: number): JavaArray {
  const array = createArray(arrayClass, lengths[level]!);
  if (level + 1 < lengths.length) {
    for (let index = 0; index < array.length; index++) {
      (array as ReferenceArray)[index] = createNested(arrayClass.elementClass!, lengths, level + 1);
    }
  }
  return array;
}

function refuseNegative(length: number): null {
  raise(new NegativeArraySizeException(String(length)));
  return null;
}

function reserve(bytes: number): boolean {
  if (bytes > MAX_ARRAY_BYTES) {
    raise(new OutOfMemoryError(`An array may take at most ${MAX_ARRAY_BYTES} bytes.`));
    return false;
  }
  if (runningMachine().heap.isDueForMeasuring()) {
    registers.unwinding = true;
    return false;
  }
  registers.allocated += bytes;
  payForBytes(bytes);
  return true;
}
