import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../../vm/runtime/exceptions.ts';

export { required } from '../lang/checks.ts';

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
