import { noteArray } from '../../vm/runtime/heap.ts';

/**
 * Gives `blank` the value that `original` has for each of the fields of `blank`, so the fields of a
 * subclass stay behind. Arrays and records are copied; objects of a class are shared, and so is
 * whatever the field named `shared` holds.
 */
export function copyFields<T extends object>(original: object, blank: T, shared?: string): T {
  for (const key of Object.keys(blank)) {
    const value: unknown = Reflect.get(original, key);
    Reflect.set(blank, key, key === shared ? value : copyValue(value));
  }
  return blank;
}

function copyValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyValue);
  if (ArrayBuffer.isView(value)) return noteArray((value as Uint8Array).slice());
  if (Object.getPrototypeOf(value) === Object.prototype) return copyFields(value, { ...value });
  return value;
}
