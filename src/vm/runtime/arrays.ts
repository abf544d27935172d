import type { JavaClass } from './java-class.ts';

/** `long[]`: each element is two words, the low one first. */
export class LongArray {
  readonly words: Int32Array;
  readonly length: number;

  constructor(length: number) {
    this.length = length;
    this.words = new Int32Array(length * 2);
  }
}

/** An array of objects knows its own class, for casts and `ArrayStoreException`. */
export type ReferenceArray = unknown[] & { javaClass: JavaClass };

/** `boolean[]` is a `Uint8Array`, `byte[]` an `Int8Array` and `char[]` a `Uint16Array`. */
export type NumberArray =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Int32Array | Float32Array | Float64Array;

export type JavaArray = NumberArray | LongArray | ReferenceArray;

export function isJavaArray(value: unknown): value is JavaArray {
  return Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof LongArray;
}
