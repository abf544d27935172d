// Between floating-point numbers, longs and the 32-bit words that they are made of.
const scratch = new DataView(new ArrayBuffer(8));

const FLOAT_NAN_BITS = 0x7fc00000;
const DOUBLE_NAN_BITS = 0x7ff8000000000000n;

export function floatToIntBits(value: number): number {
  if (Number.isNaN(value)) return FLOAT_NAN_BITS;
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}

export function intBitsToFloat(bits: number): number {
  scratch.setInt32(0, bits);
  return scratch.getFloat32(0);
}

export function doubleToLongBits(value: number): bigint {
  if (Number.isNaN(value)) return DOUBLE_NAN_BITS;
  scratch.setFloat64(0, value);
  return scratch.getBigInt64(0);
}

export function longBitsToDouble(bits: bigint): number {
  scratch.setBigInt64(0, bits);
  return scratch.getFloat64(0);
}

export function longOfWords(high: number, low: number): bigint {
  scratch.setInt32(0, high);
  scratch.setInt32(4, low);
  return scratch.getBigInt64(0);
}

export function highWord(value: bigint): number {
  scratch.setBigInt64(0, value);
  return scratch.getInt32(0);
}

export function lowWord(value: bigint): number {
  scratch.setBigInt64(0, value);
  return scratch.getInt32(4);
}

export function hashOfLong(value: bigint): number {
  return highWord(value) ^ lowWord(value);
}
