// The argument checks that recur all through JSR 184, each with the exception it specifies.
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../../vm/runtime/exceptions.ts';
import { required } from '../lang/checks.ts';

export { required };

export function checkArgument(holds: boolean, complaint: string): void {
  if (!holds) throw new IllegalArgumentException(complaint);
}

export function checkLength(array: ArrayLike<unknown>, minimum: number, name: string): void {
  if (required(array, name).length < minimum) {
    throw new IllegalArgumentException(`${name} has ${array.length} of ${minimum} elements`);
  }
}

export function checkIndex(index: number, count: number, name: string): void {
  if (!(index >= 0 && index < count)) {
    throw new IndexOutOfBoundsException(`${name} ${index} is outside 0 to ${count - 1}`);
  }
}

export function checkRange(value: number, minimum: number, maximum: number, name: string): void {
  if (value < minimum || value > maximum) {
    throw new IllegalArgumentException(`${name} ${value} is outside ${minimum} to ${maximum}`);
  }
}

/** The constants of each choice in the API are consecutive numbers. */
export function checkConstant(value: number, first: number, last: number, name: string): void {
  if (!Number.isInteger(value) || value < first || value > last) {
    throw new IllegalArgumentException(`${value} is no ${name}`);
  }
}
