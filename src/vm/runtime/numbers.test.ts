import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as numbers from './numbers.ts';
import { registers } from './registers.ts';

const OPTIONS = { seed: 64, numRuns: 4000 };

/** Longs of every magnitude, and the extremes. */
const longs = fc.oneof(
  fc
    .tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.nat(63))
    .map(([value, shift]) => value >> BigInt(shift)),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  fc.constantFrom(-(2n ** 63n), 2n ** 63n - 1n, -1n, 1n, 2n ** 52n, 2n ** 53n + 1n),
);

const wordsOf = (value) => [Number(BigInt.asIntN(32, value)), Number(value >> 32n)];
const longFrom = (low) => numbers.longToBigInt(low, registers.high);

describe('long arithmetic on pairs of ints', () => {
  it('divides as BigInt does, towards zero and wrapping at the one overflow', () => {
    fc.assert(
      fc.property(longs, longs, (dividend, divisor) => {
        fc.pre(divisor !== 0n);
        const words = [...wordsOf(dividend), ...wordsOf(divisor)];
        expect(longFrom(numbers.divideLongs(...words))).toBe(BigInt.asIntN(64, dividend / divisor));
        expect(longFrom(numbers.remainderOfLongs(...words))).toBe(dividend % divisor);
      }),
      OPTIONS,
    );
  });

  it('rounds to a float once, not by way of a double', () => {
    const justAboveATie = 2n ** 60n + 2n ** 36n + 1n;
    expect(numbers.longToFloat(...wordsOf(justAboveATie))).toBe(2 ** 60 + 2 ** 37);
  });
});
