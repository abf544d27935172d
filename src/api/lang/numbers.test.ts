import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { JavaBoolean, JavaDouble, JavaFloat, JavaInteger, JavaLong, JavaShort } from './boxes.ts';
import { NumberFormatException } from './exceptions.ts';
import { formatDouble, formatFloat, parseDouble, parseFloat } from './floats.ts';
import { formatInteger, parseInteger, parseLong } from './integers.ts';

describe('Double.toString and Float.toString', () => {
  it.each([
    [1, '1.0'],
    [-0, '-0.0'],
    [0.001, '0.001'],
    [0.0009, '9.0E-4'],
    [9999999, '9999999.0'],
    [1e7, '1.0E7'],
    [0.1 + 0.2, '0.30000000000000004'],
    [Number.MIN_VALUE, '4.9E-324'],
    [-Number.MAX_VALUE, '-1.7976931348623157E308'],
    [-Infinity, '-Infinity'],
    [NaN, 'NaN'],
  ])('spell the double %d as %s', (value, text) => expect(formatDouble(value)).toBe(text));

  it.each([
    [0.1, '0.1'],
    [100, '100.0'],
    [1 / 3, '0.33333334'],
    [2 ** -12, '2.4414062E-4'],
    [2 ** -149, '1.4E-45'],
    [JavaFloat.MAX_VALUE, '3.4028235E38'],
  ])('spell the float %d as %s', (value, text) =>
    expect(formatFloat(Math.fround(value))).toBe(text),
  );

  it('give text that parses back to the same number', () => {
    fc.assert(
      fc.property(fc.double(), (x) => Object.is(parseDouble(formatDouble(x)), x)),
      { seed: 2, numRuns: 2000 },
    );
    fc.assert(
      fc.property(fc.float(), (x) => Object.is(parseFloat(formatFloat(x)), x)),
      { seed: 3, numRuns: 2000 },
    );
  });
});

describe('parseDouble and parseFloat', () => {
  it('ignore white space around a literal, and its suffix', () => {
    expect([' 1.5f\n', '+.5', '2.D', '-1e2'].map(parseDouble)).toEqual([1.5, 0.5, 2, -100]);
  });

  it.each(['', '.', '1e', '0x10', '1,5', '1 2', 'infinity'])('refuse "%s"', (text) => {
    expect(() => parseDouble(text)).toThrow(NumberFormatException);
  });

  it('round once, so that a digit beyond a double can break a tie', () => {
    expect(parseFloat('16777217')).toBe(16777216);
    expect(parseFloat('16777217.0000000000000001')).toBe(16777218);
    expect(parseFloat('-16777218.9999999999999999')).toBe(-16777218);
  });
});

describe('whole numbers', () => {
  it.each(['', '-', '+1', ' 1', '1.0', '2147483648', '-2147483649', null])(
    'do not include %j',
    (text) => {
      expect(() => parseInteger(text, 10, 32)).toThrow(NumberFormatException);
    },
  );

  it('are held to the range of their type', () => {
    expect(parseInteger('-128', 10, 8)).toBe(-128);
    expect(() => parseInteger('80', 16, 8)).toThrow(NumberFormatException);
    expect(parseLong('-9223372036854775808')).toBe(JavaLong.MIN_VALUE);
    expect(() => parseLong('9223372036854775808')).toThrow(NumberFormatException);
  });

  it('parse back in every radix', () => {
    const longs = fc.bigInt(JavaLong.MIN_VALUE, JavaLong.MAX_VALUE);
    const roundTrips = fc.property(
      fc.integer(),
      longs,
      fc.integer({ min: 2, max: 36 }),
      (int, long, radix) => {
        expect(parseInteger(formatInteger(int, radix).toUpperCase(), radix, 32)).toBe(int);
        expect(parseLong(formatInteger(long, radix), radix)).toBe(long);
      },
    );
    fc.assert(roundTrips, { seed: 4 });
  });

  it('are written in decimal, and not parsed, when the radix is impossible', () => {
    expect(formatInteger(255, 37)).toBe('255');
    expect(() => parseInteger('0', 1, 32)).toThrow(NumberFormatException);
  });
});

describe('boxed values', () => {
  it('hash as the specification says', () => {
    expect(JavaBoolean.TRUE.hashCode()).toBe(1231);
    expect(new JavaLong((5n << 32n) + 3n).hashCode()).toBe(5 ^ 3);
    expect(new JavaFloat(1).hashCode()).toBe(0x3f800000);
    expect(new JavaDouble(1).hashCode()).toBe(0x3ff00000);
  });

  it('are equal by type and bits', () => {
    expect(new JavaDouble(NaN).equals(new JavaDouble(NaN))).toBe(true);
    expect(new JavaDouble(0).equals(new JavaDouble(-0))).toBe(false);
    expect(new JavaInteger(1).equals(new JavaShort(1))).toBe(false);
  });
});
