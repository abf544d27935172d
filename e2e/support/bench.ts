/** A benchmark is a Playwright spec in e2e/bench that reports ratios to a baseline of its own run. */
import { expect } from '@playwright/test';

export { expect, test } from '../../src/playwright/index.ts';

export interface Comparison {
  readonly measured: number;
  readonly baseline: number;
  /** The target for `measured / baseline`. Without one, the figure is only printed. */
  readonly atMost?: number;
  readonly atLeast?: number;
  readonly unit?: string;
}

const rounded = (value: number): number => Number(value.toPrecision(3));

/** Prints a row. A missed target fails the benchmark, which still goes on to its other rows. */
export function reportRatio(name: string, comparison: Comparison): void {
  const { measured, baseline, atMost, atLeast, unit = 'ms' } = comparison;
  const ratio = measured / baseline;
  const figures = `${rounded(measured)} ${unit} / ${rounded(baseline)} ${unit} = ${rounded(ratio)}`;
  const targets = [
    atLeast === undefined ? '' : `, at least ${atLeast}`,
    atMost === undefined ? '' : `, at most ${atMost}`,
  ];
  console.log(`${name}: ${figures}${targets.join('')}`);
  if (atMost !== undefined) expect.soft(ratio, name).toBeLessThanOrEqual(atMost);
  if (atLeast !== undefined) expect.soft(ratio, name).toBeGreaterThanOrEqual(atLeast);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
