import { bindClass, type ApiClass, type Binding, type Member } from '../../vm/binding/binding.ts';
import { JavaString } from '../../vm/runtime/java-string.ts';
import { doubleToLongBits, floatToIntBits, intBitsToFloat, longBitsToDouble } from './bits.ts';
import {
  JavaBoolean,
  JavaByte,
  JavaCharacter,
  JavaDouble,
  JavaFloat,
  JavaInteger,
  JavaLong,
  JavaShort,
  type Box,
  type FloatingBox,
} from './boxes.ts';
import {
  digit,
  isDigit,
  isLowerCase,
  isUpperCase,
  toLowerCase,
  toUpperCase,
} from './characters.ts';
import { formatDouble, formatFloat, parseDouble, parseFloat } from './floats.ts';
import { formatInteger, parseInteger, parseLong } from './integers.ts';

// The binding narrows a value to the type that its method returns.
const valueOf = (box: Box): number => box.value;
const intValueOf = (box: FloatingBox): number => box.intValue();
const isInfinite = (value: number): boolean => Math.abs(value) === Infinity;
const parseByte = (text: string, radix = 10): number => parseInteger(text, radix, 8);
const parseShort = (text: string, radix = 10): number => parseInteger(text, radix, 16);
const parseInt = (text: string, radix = 10): number => parseInteger(text, radix, 32);
const integerOf = (text: string, radix = 10): JavaInteger => new JavaInteger(parseInt(text, radix));

function bindBox(name: string, type: ApiClass, members: readonly Member[]): Binding {
  return bindClass(`java.lang.${name}`, type, {
    modifier: 'final',
    members: [...members, 'boolean equals(Object)', 'int hashCode()', 'String toString()'],
  });
}

function limits(type: string): Member[] {
  return [`static final ${type} MIN_VALUE`, `static final ${type} MAX_VALUE`];
}

function floatingMembers(type: 'float' | 'double'): Member[] {
  return [
    ...limits(type),
    `static final ${type} NaN`,
    `static final ${type} POSITIVE_INFINITY`,
    `static final ${type} NEGATIVE_INFINITY`,
    ['byte byteValue()', intValueOf],
    ['short shortValue()', intValueOf],
    ['int intValue()', intValueOf],
    ['long longValue()', valueOf],
    ['float floatValue()', valueOf],
    ['double doubleValue()', valueOf],
    ['boolean isNaN()', (box: Box) => Number.isNaN(box.value)],
    ['boolean isInfinite()', (box: Box) => isInfinite(box.value)],
    [`static boolean isNaN(${type})`, Number.isNaN],
    [`static boolean isInfinite(${type})`, isInfinite],
  ];
}

export const boxBindings: Binding[] = [
  bindBox('Boolean', JavaBoolean, [
    'static final Boolean TRUE',
    'static final Boolean FALSE',
    'Boolean(boolean)',
    ['boolean booleanValue()', valueOf],
  ]),
  bindBox('Character', JavaCharacter, [
    ...limits('char'),
    'static final int MIN_RADIX',
    'static final int MAX_RADIX',
    'Character(char)',
    ['char charValue()', valueOf],
    ['static int digit(char, int)', digit],
    ['static boolean isDigit(char)', isDigit],
    ['static boolean isLowerCase(char)', isLowerCase],
    ['static boolean isUpperCase(char)', isUpperCase],
    ['static char toLowerCase(char)', toLowerCase],
    ['static char toUpperCase(char)', toUpperCase],
  ]),
  bindBox('Byte', JavaByte, [
    ...limits('byte'),
    'Byte(byte)',
    ['byte byteValue()', valueOf],
    ['static byte parseByte(String)', parseByte],
    ['static byte parseByte(String, int)', parseByte],
  ]),
  bindBox('Short', JavaShort, [
    ...limits('short'),
    'Short(short)',
    ['short shortValue()', valueOf],
    ['static short parseShort(String)', parseShort],
    ['static short parseShort(String, int)', parseShort],
  ]),
  bindBox('Integer', JavaInteger, [
    ...limits('int'),
    'Integer(int)',
    ['byte byteValue()', valueOf],
    ['short shortValue()', valueOf],
    ['int intValue()', valueOf],
    ['long longValue()', valueOf],
    ['float floatValue()', valueOf],
    ['double doubleValue()', valueOf],
    ['static int parseInt(String)', parseInt],
    ['static int parseInt(String, int)', parseInt],
    ['static Integer valueOf(String)', integerOf],
    ['static Integer valueOf(String, int)', integerOf],
    ['static JavaString toString(int)', (value: number) => new JavaString(`${value}`)],
    ['static String toString(int, int)', formatInteger],
    ['static String toBinaryString(int)', (value: number) => (value >>> 0).toString(2)],
    ['static String toOctalString(int)', (value: number) => (value >>> 0).toString(8)],
    ['static String toHexString(int)', (value: number) => (value >>> 0).toString(16)],
  ]),
  bindBox('Long', JavaLong, [
    ...limits('bigint'),
    'Long(bigint)',
    ['bigint longValue()', valueOf],
    // Going by way of a double would round twice.
    ['float floatValue()', (box: JavaLong) => parseFloat(box.toString())],
    ['double doubleValue()', (box: JavaLong) => Number(box.value)],
    ['static bigint parseLong(String)', parseLong],
    ['static bigint parseLong(String, int)', parseLong],
    ['static String toString(bigint)', formatInteger],
    ['static String toString(bigint, int)', formatInteger],
  ]),
  bindBox('Float', JavaFloat, [
    ...floatingMembers('float'),
    'Float(float)',
    ['Float(double)', (value: number) => new JavaFloat(Math.fround(value))],
    ['static float parseFloat(String)', parseFloat],
    ['static Float valueOf(String)', (text: string) => new JavaFloat(parseFloat(text))],
    ['static String toString(float)', formatFloat],
    ['static int floatToIntBits(float)', floatToIntBits],
    ['static float intBitsToFloat(int)', intBitsToFloat],
  ]),
  bindBox('Double', JavaDouble, [
    ...floatingMembers('double'),
    'Double(double)',
    ['static double parseDouble(String)', parseDouble],
    ['static Double valueOf(String)', (text: string) => new JavaDouble(parseDouble(text))],
    ['static String toString(double)', formatDouble],
    ['static bigint doubleToLongBits(double)', doubleToLongBits],
    ['static double longBitsToDouble(bigint)', longBitsToDouble],
  ]),
];
