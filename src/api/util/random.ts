import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { longOfWords } from '../lang/bits.ts';

// The state has 48 bits. In halves of 24, every product is exact without a BigInt.
const HALF_MASK = 0xffffff;
const HALF = 0x1000000;
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;
const ADDEND = 0xb;
/** Seeds that are close together begin with nearly the same number. */
const SEED_STRIDE = 0x9e3779b9;

/** Gives each generator made without a seed a different one, in the same order on every run. */
export class SeedSource {
  private count = 0;

  next(): number {
    const { options, clock } = currentDevice();
    return (options.seed ?? clock.date()) + SEED_STRIDE * this.count++;
  }
}

/** Java's own generator: a seed gives the same numbers as on a phone. */
export class Random extends JavaObject {
  private high = 0;
  private low = 0;

  constructor(seed: number | bigint = currentDevice().state(SeedSource).next()) {
    super();
    this.setSeed(typeof seed === 'bigint' ? seed : BigInt(Math.trunc(seed)));
  }

  setSeed(seed: number | bigint): void {
    const bits = typeof seed === 'bigint' ? Number(BigInt.asUintN(48, seed)) : seed;
    this.high = (Math.floor(bits / HALF) ^ MULTIPLIER_HIGH) & HALF_MASK;
    this.low = (bits ^ MULTIPLIER_LOW) & HALF_MASK;
  }

  /** From 0 up to but not including `bound`; without one, any 32-bit integer. */
  nextInt(bound?: number): number {
    if (bound === undefined) return this.next(32);
    if (!(bound > 0)) throw new IllegalArgumentException('n must be positive');
    if ((bound & -bound) === bound) return Math.floor((bound * this.next(31)) / 2 ** 31);

    for (;;) {
      const bits = this.next(31);
      const value = bits % bound;
      // The last, partial run of values would favour the low ones.
      if (((bits - value + (bound - 1)) | 0) >= 0) return value;
    }
  }

  nextLong(): bigint {
    const high = this.next(32);
    const low = this.next(32);
    // Java adds the low word with its sign.
    return longOfWords(low < 0 ? high - 1 : high, low);
  }

  nextFloat(): number {
    return this.next(24) / 2 ** 24;
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  protected next(bits: number): number {
    const lowProduct = this.low * MULTIPLIER_LOW + ADDEND;
    const crossed = Math.imul(this.high, MULTIPLIER_LOW) + Math.imul(this.low, MULTIPLIER_HIGH);
    this.high = (crossed + ((lowProduct / HALF) | 0)) & HALF_MASK;
    this.low = (Math.imul(this.low, MULTIPLIER_LOW) + ADDEND) & HALF_MASK;
    return bits === 0 ? 0 : (((this.high << 8) | (this.low >>> 16)) >>> (32 - bits)) | 0;
  }
}
