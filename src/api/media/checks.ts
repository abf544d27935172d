import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';

export function checkBetween(name: string, value: number, least: number, most: number): void {
  if (value >= least && value <= most) return;
  const range = most === Infinity ? `at least ${least}` : `from ${least} to ${most}`;
  throw new IllegalArgumentException(`The ${name} must be ${range}, not ${value}.`);
}

/** MMAPI answers null with `IllegalArgumentException`. */
export function checkGiven<T>(name: string, value: T | null | undefined): T {
  if (value === null || value === undefined) {
    throw new IllegalArgumentException(`The ${name} is null.`);
  }
  return value;
}
