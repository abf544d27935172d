import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createTestPhone } from '../../testing/test-phone.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { Random } from './random.ts';

describe('Random', () => {
  it('gives the numbers that a JVM gives for seed 42', () => {
    expect(new Random(42).nextInt()).toBe(-1170105035);
    expect(new Random(42).nextLong()).toBe(-5025562857975149833n);
    expect(new Random(42).nextDouble()).toBe(0.7275636800328681);
    const random = new Random(42);
    expect(Array.from({ length: 5 }, () => random.nextInt(10))).toEqual([0, 3, 8, 4, 0]);
  });

  it('follows the formula of the specification from any seed', () => {
    const follows = fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (seed) => {
      const random = new Random(seed);
      let state = seed ^ 0x5deece66dn;
      for (let round = 0; round < 20; round++) {
        state = BigInt.asUintN(48, state * 0x5deece66dn + 0xbn);
        expect(random.nextInt()).toBe(Number(BigInt.asIntN(32, state >> 16n)));
      }
    });
    fc.assert(follows, { seed: 6 });
  });

  it('refuses a bound that is not positive', () => {
    expect(() => new Random(1).nextInt(0)).toThrow(IllegalArgumentException);
  });

  it('takes the seed of the phone, and differs from one generator to the next', () => {
    createTestPhone({ seed: 42 });
    expect(new Random().nextInt()).toBe(-1170105035);
    expect(new Random().nextInt()).not.toBe(-1170105035);
  });

  it('takes the date if the phone has no seed', () => {
    createTestPhone({ date: 42 });
    expect(new Random().nextInt()).toBe(-1170105035);
  });
});
