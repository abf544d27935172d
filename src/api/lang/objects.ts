// The methods of `Object`, for any reference: an array has them too, yet is no `JavaObject`.
import { identityHashCode, JavaObject } from '../../vm/runtime/java-object.ts';
import { JavaString } from '../../vm/runtime/java-string.ts';
import { classOf } from '../../vm/runtime/type-tests.ts';
import { Box } from './boxes.ts';

export function equalObjects(object: unknown, other: unknown): boolean {
  return object instanceof JavaObject ? object.equals(other) : object === other;
}

export function hashOf(object: object): number {
  return object instanceof JavaObject ? object.hashCode() : identityHashCode(object);
}

/** `String.valueOf`. */
export function textOf(object: unknown): string {
  if (object === null) return 'null';
  // An app's own `toString` may return null.
  if (object instanceof JavaObject) return object.toString() ?? 'null';
  const array = object as object;
  return `${classOf(array).dottedName}@${identityHashCode(array).toString(16)}`;
}

/** Whether the object equals nothing but itself. */
export function hasIdentityEquals(object: unknown): boolean {
  return !(object instanceof JavaObject) || object.equals === JavaObject.prototype.equals;
}

/** Whether `equals` is sure not to call the app, and so needs no journal. */
export function comparesAtOnce(object: unknown): boolean {
  return object instanceof JavaString || object instanceof Box || hasIdentityEquals(object);
}
