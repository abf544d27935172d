// How a value of each declared type crosses between Java and TypeScript.
import { asReferenceArray, createArray } from '../runtime/allocation.ts';
import { LongArray, type NumberArray } from '../runtime/arrays.ts';
import { JavaClass } from '../runtime/java-class.ts';
import type { JavaString } from '../runtime/java-string.ts';
import { bigIntToLong, doubleToLong, longToBigInt, longToDouble } from '../runtime/numbers.ts';
import { runningMachine } from '../runtime/registers.ts';
import type { DeclaredType } from './declarations.ts';

export interface Conversion {
  /** Takes both words of a `long`. Absent where the value passes as it is. */
  readonly toScript?: (value: never, high: number) => unknown;
  /** Leaves the high word of a `long` in the registers. */
  readonly toJava: (value: never) => unknown;
}

const textOf = (string: JavaString | null): string | null => (string === null ? null : string.text);

function objectToJava(value: unknown): unknown {
  if (typeof value === 'object') return value;
  return typeof value === 'string' ? runningMachine().stringFor(value) : null;
}

function longToJava(value: number | bigint): number {
  return typeof value === 'bigint' ? bigIntToLong(value) : doubleToLong(value);
}

const CONVERSIONS = new Map<string, Conversion>([
  ['void', { toJava: () => undefined }],
  ['boolean', { toScript: (value: number) => value !== 0, toJava: (value) => (value ? 1 : 0) }],
  ['byte', { toJava: (value: number) => (value << 24) >> 24 }],
  ['short', { toJava: (value: number) => (value << 16) >> 16 }],
  ['char', { toJava: (value: number) => value & 0xffff }],
  ['int', { toJava: (value: number) => value | 0 }],
  ['float', { toJava: Math.fround }],
  ['double', { toJava: Number }],
  ['long', { toScript: longToDouble, toJava: longToJava }],
  ['bigint', { toScript: longToBigInt, toJava: longToJava }],
  ['String', { toScript: textOf, toJava: objectToJava }],
]);

export function conversionOf({ spelling, descriptor }: DeclaredType): Conversion {
  if (!spelling.endsWith('[]')) return CONVERSIONS.get(spelling) ?? { toJava: objectToJava };
  const toJava = (value: unknown): unknown => arrayToJava(value, descriptor);
  if (spelling !== 'String[]') return { toJava };
  return { toJava, toScript: (array: JavaString[] | null) => array && Array.from(array, textOf) };
}

function arrayToJava(value: unknown, descriptor: string): unknown {
  if (value === null || value === undefined) return null;
  if (descriptor === '[B' && value instanceof Uint8Array) {
    return new Int8Array(value.buffer, value.byteOffset, value.length);
  }
  if (descriptor === '[I' && value instanceof Uint32Array) {
    return new Int32Array(value.buffer, value.byteOffset, value.length);
  }
  return Array.isArray(value) && !('javaClass' in value) ? copyToJava(value, descriptor) : value;
}

function copyToJava(elements: readonly unknown[], descriptor: string): unknown {
  const { loader } = runningMachine();
  const found = loader.findClass(descriptor);
  const arrayClass = (
    found instanceof JavaClass ? found : loader.findClass('[Ljava/lang/Object;')
  ) as JavaClass;
  if (arrayClass.elementClass !== undefined) {
    const convert = (element: unknown): unknown =>
      descriptor[1] === '[' ? arrayToJava(element, descriptor.slice(1)) : objectToJava(element);
    return asReferenceArray(arrayClass, Array.from(elements, convert));
  }

  const array = createArray(arrayClass, elements.length);
  if (array instanceof LongArray) {
    new BigInt64Array(array.words.buffer).set((elements as number[]).map(BigInt));
  } else {
    (array as NumberArray).set(elements.map(Number));
  }
  return array;
}
