// The arithmetic that is too long to generate inline. A `long` comes as its low and high words;
// one that is returned leaves its high word in the registers.
import { registers } from './registers.ts';

const WORD = 2 ** 32;
/** A long whose high word is within this is exact as a double. */
export const EXACT_HIGH_WORD = 2 ** 21;

/** JVMS `d2i`: saturates and maps NaN to 0, whereas `| 0` alone would wrap. */
export function doubleToInt(value: number): number {
  if (value >= 0x7fffffff) return 0x7fffffff;
  if (value <= -0x80000000) return -0x80000000;
  return value | 0;
}

export function doubleToLong(value: number): number {
  if (value >= 2 ** 63) {
    registers.high = 0x7fffffff;
    return -1;
  }
  const whole = Math.trunc(Math.max(value, -(2 ** 63)));
  registers.high = Math.floor(whole / WORD) | 0;
  return whole | 0;
}

export function longToDouble(low: number, high: number): number {
  return high * WORD + (low >>> 0);
}

export function longToFloat(low: number, high: number): number {
  // Rounding to a double first could round twice, so the bits that it would drop become one bit.
  const sticky = isExact(high) || (low & 0x7ff) === 0 ? low : (low & ~0x7ff) | 0x800;
  return Math.fround(longToDouble(sticky, high));
}

export function longToBigInt(low: number, high: number): bigint {
  return (BigInt(high) << 32n) | BigInt(low >>> 0);
}

export function bigIntToLong(value: bigint): number {
  registers.high = Number(BigInt.asIntN(32, value >> 32n)) | 0;
  return Number(BigInt.asIntN(32, value)) | 0;
}

function isExact(high: number): boolean {
  return high < EXACT_HIGH_WORD && high > -EXACT_HIGH_WORD;
}

export function divideLongs(low: number, high: number, byLow: number, byHigh: number): number {
  if (isExact(high) && isExact(byHigh)) {
    return doubleToLong(longToDouble(low, high) / longToDouble(byLow, byHigh));
  }
  return divideLarge(low, high, byLow, byHigh, 'quotient');
}

export function remainderOfLongs(low: number, high: number, byLow: number, byHigh: number): number {
  if (isExact(high) && isExact(byHigh)) {
    const dividend = longToDouble(low, high);
    const divisor = longToDouble(byLow, byHigh);
    return doubleToLong(dividend - Math.trunc(dividend / divisor) * divisor);
  }
  return divideLarge(low, high, byLow, byHigh, 'remainder');
}

/** Estimates the quotient as a double, and corrects it by what is left over, which is exact. */
function divideLarge(
  low: number,
  high: number,
  byLow: number,
  byHigh: number,
  wanted: 'quotient' | 'remainder',
): number {
  if (!isExact(byHigh * 2)) {
    const [dividend, divisor] = [longToBigInt(low, high), longToBigInt(byLow, byHigh)];
    return bigIntToLong(wanted === 'quotient' ? dividend / divisor : dividend % divisor);
  }

  const divisor = longToDouble(byLow, byHigh);
  const guessLow = doubleToLong(longToDouble(low, high) / divisor);
  const guessHigh = registers.high;
  const productLow = Math.imul(guessLow, byLow) >>> 0;
  const carry = Math.round(((guessLow >>> 0) * (byLow >>> 0) - productLow) / WORD);
  const productHigh = carry + Math.imul(guessLow, byHigh) + Math.imul(guessHigh, byLow);
  const lowLeft = (low >>> 0) - productLow;
  const left = longToDouble(lowLeft, (high - productHigh - (lowLeft < 0 ? 1 : 0)) | 0);

  // The remainder has the sign of the dividend, so the correction rounds away from that side.
  const isPositive = high < 0 === byHigh < 0;
  const correction = isPositive ? Math.floor(left / divisor) : Math.ceil(left / divisor);
  if (wanted === 'remainder') return doubleToLong(left - correction * divisor);
  const sum = (guessLow >>> 0) + correction;
  registers.high = (guessHigh + Math.floor(sum / WORD)) | 0;
  return sum | 0;
}

/** A slot of a saved frame as a number. A slot that is not live may hold anything. */
export function savedNumber(slot: unknown): number {
  return typeof slot === 'number' ? slot : 0;
}
