// Floating-point numbers as text.
import { requireNonNull } from './checks.ts';
import { NumberFormatException } from './exceptions.ts';
import { trim } from './strings.ts';

const LITERAL =
  /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?$|^([+-]?(?:NaN|Infinity))$/;
const FLOAT_DIGITS = 9;
/** Half of the smallest float is 2 to the -150, so this scales any tie to a whole number. */
const TIE_SCALE = 150;
/** What an infinite float stands for in rounding. */
const FLOAT_OVERFLOW = 2 ** 128;

export function formatDouble(value: number): string {
  return format(value, (magnitude) => {
    const shortest = magnitude.toExponential();
    // Java prints at least two digits, and the closest two: 4.9E-324, not 5.0E-324.
    return shortest.includes('.') ? shortest : magnitude.toExponential(1);
  });
}

export function formatFloat(value: number): string {
  return format(value, (magnitude) => {
    for (let digits = 2; digits < FLOAT_DIGITS; digits++) {
      const candidate = roundHalfEven(magnitude, digits);
      if (Math.fround(Number(candidate)) === magnitude) return candidate;
    }
    return roundHalfEven(magnitude, FLOAT_DIGITS);
  });
}

/** `toExponential` alone rounds a tie up. */
function roundHalfEven(magnitude: number, digits: number): string {
  const longer = magnitude.toExponential(digits);
  const isTieAfterEven = Number(longer) === magnitude && /[02468]5e/.test(longer);
  return isTieAfterEven ? longer.replace('5e', 'e') : magnitude.toExponential(digits - 1);
}

/** `exponential` gives the fewest digits that identify a positive number, as `d.ddde+x`. */
function format(value: number, exponential: (magnitude: number) => string): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';

  const sign = value < 0 ? '-' : '';
  const magnitude = Math.abs(value);
  const text = exponential(magnitude);
  if (magnitude < 1e-3 || magnitude >= 1e7) return sign + text.replace(/e\+?/, 'E');
  const plain = String(Number(text));
  return sign + (plain.includes('.') ? plain : `${plain}.0`);
}

function literalOf(text: string | null): string {
  const match = LITERAL.exec(trim(requireNonNull(text)));
  if (match === null) throw new NumberFormatException(text);
  return match[1] ?? match[2]!;
}

export function parseDouble(text: string | null): number {
  return Number(literalOf(text));
}

export function parseFloat(text: string | null): number {
  const literal = literalOf(text);
  const double = Number(literal);
  const magnitude = Math.abs(double);
  const below = Math.fround(magnitude * (1 - Number.EPSILON));
  const above = Math.fround(magnitude * (1 + Number.EPSILON));
  const isTie = below < above && magnitude === (below + Math.min(above, FLOAT_OVERFLOW)) / 2;
  if (!isTie) return Math.fround(double);

  // Rounding to a double may have made the tie, so the digits decide.
  const excess = compareExactly(literal, magnitude);
  if (excess === 0n) return Math.fround(double);
  return Math.sign(double) * (excess > 0n ? above : below);
}

/** Has the sign of the literal's magnitude minus `tie`. */
function compareExactly(literal: string, tie: number): bigint {
  const [mantissa = '', exponent = '0'] = literal.replace(/^[+-]/, '').split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const power = BigInt(Number(exponent) - fraction.length);
  const written = BigInt(whole + fraction) << BigInt(TIE_SCALE);
  const scaledTie = BigInt(tie * 2 ** TIE_SCALE);
  return power >= 0n ? written * 10n ** power - scaledTie : written - scaledTie * 10n ** -power;
}
