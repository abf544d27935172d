import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NullPointerException,
} from '../../vm/runtime/exceptions.ts';

export function required<T>(value: T | null | undefined, name: string): T {
  if (value === null || value === undefined) throw new NullPointerException(`The ${name} is null`);
  return value;
}

export function checkArgument(isLegal: boolean, name: string, value: number | string): void {
  if (!isLegal) throw new IllegalArgumentException(`Illegal ${name}: ${value}`);
}

/** Both limits are allowed. */
export function checkBetween(value: number, least: number, most: number, name: string): number {
  checkArgument(value >= least && value <= most, name, value);
  return value;
}

export function checkIndex(index: number, count: number): number {
  if (index >= 0 && index < count) return index;
  throw new IndexOutOfBoundsException(`Index ${index} is not below ${count}`);
}
