// Whole numbers as text.
import { digit, isRadix } from './characters.ts';
import { NumberFormatException } from './exceptions.ts';

const MINUS = 0x2d;

/** An impossible radix means ten. */
export function formatInteger(value: number | bigint, radix = 10): string {
  return value.toString(isRadix(radix) ? radix : 10);
}

/** Parses a signed number of up to 32 `bits`. Unlike later Java, CLDC takes no plus sign. */
export function parseInteger(text: string | null, radix: number, bits: number): number {
  const start = firstDigit(text);
  let magnitude = 0;
  for (let index = start; index < text!.length; index++) {
    magnitude = magnitude * radix + digitAt(text!, index, radix);
  }
  const value = start === 0 ? magnitude : -magnitude;
  const limit = 2 ** (bits - 1);
  if (value < -limit || value >= limit) throw notANumber(text);
  return value | 0;
}

export function parseLong(text: string | null, radix = 10): bigint {
  const start = firstDigit(text);
  const sign = start === 0 ? 1 : -1;
  let value = 0n;
  for (let index = start; index < text!.length; index++) {
    value = value * BigInt(radix) + BigInt(sign * digitAt(text!, index, radix));
    if (value !== BigInt.asIntN(64, value)) throw notANumber(text);
  }
  return value;
}

/** Throws unless something follows the sign. */
function firstDigit(text: string | null): number {
  if (text === null || text === '' || text === '-') throw notANumber(text);
  return text.charCodeAt(0) === MINUS ? 1 : 0;
}

function digitAt(text: string, index: number, radix: number): number {
  const value = digit(text.charCodeAt(index), radix);
  if (value < 0) throw notANumber(text);
  return value;
}

function notANumber(text: string | null): NumberFormatException {
  return new NumberFormatException(text ?? 'null');
}
