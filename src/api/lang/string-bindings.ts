import { bindClass, type Binding, type Member } from '../../vm/binding/binding.ts';
import { JavaString } from '../../vm/runtime/java-string.ts';
import { runningMachine } from '../../vm/runtime/registers.ts';
import { signedBytes, unsignedBytes } from '../io/bytes.ts';
import { defaultEncodingName, encodingNamed } from '../io/encodings.ts';
import { equalIgnoringCase, lowerCaseText, upperCaseText } from './characters.ts';
import { charsOf, checkTextRange, copyChars, textOfChars } from './chars.ts';
import { checkSize, MAX_TEXT_LENGTH, noteAllocation, requireNonNull } from './checks.ts';
import { formatDouble, formatFloat } from './floats.ts';
import { textOf } from './objects.ts';
import { StringBuffer } from './string-buffer.ts';
import * as strings from './strings.ts';
import { VALUE_TEXTS } from './value-texts.ts';

const UNSUPPORTED = 'throws UnsupportedEncodingException';

/** Java gives back the same object when a method changes nothing. */
function changedTo(string: JavaString, text: string): JavaString {
  return text === string.text ? string : new JavaString(text);
}

function decoded(
  bytes: Int8Array,
  offset = 0,
  length = requireNonNull(bytes).length,
  encodingName = defaultEncodingName(),
): JavaString {
  const encoding = encodingNamed(encodingName);
  checkTextRange(requireNonNull(bytes).length, offset, offset + length);
  noteAllocation(length);
  return new JavaString(encoding.decode(unsignedBytes(bytes, offset, length)));
}

function encoded(string: JavaString, encodingName = defaultEncodingName()): Int8Array {
  noteAllocation(string.text.length);
  return signedBytes(encodingNamed(encodingName).encode(string.text));
}

function ofChars(chars: Uint16Array, offset?: number, count?: number): JavaString {
  return new JavaString(textOfChars(chars, offset, count));
}

function ofBuffer(buffer: StringBuffer): JavaString {
  return new JavaString(requireNonNull(buffer).toString());
}

function ofInteger(value: number | bigint): JavaString {
  return new JavaString(`${value}`);
}

function ofObject(object: unknown): JavaString {
  if (object instanceof JavaString) return object;
  return object === null ? runningMachine().intern('null') : new JavaString(textOf(object));
}

function concat(string: JavaString, other: string): JavaString {
  checkSize(string.text.length + requireNonNull(other).length, MAX_TEXT_LENGTH);
  return changedTo(string, string.text + other);
}

function substring(string: JavaString, start: number, end = string.text.length): JavaString {
  return changedTo(string, strings.substring(string.text, start, end));
}

function getChars(
  string: JavaString,
  start: number,
  end: number,
  to: Uint16Array,
  at: number,
): void {
  copyChars(strings.substring(string.text, start, end), to, at);
}

function indexOfChar(string: JavaString, code: number, from = 0): number {
  return strings.indexOfChar(string.text, code, from);
}

function lastIndexOfChar(string: JavaString, code: number, from = string.text.length): number {
  return strings.lastIndexOfChar(string.text, code, from);
}

function indexOfText(string: JavaString, wanted: string, from = 0): number {
  return string.text.indexOf(requireNonNull(wanted), from);
}

function startsWith(string: JavaString, prefix: string, offset = 0): boolean {
  return strings.startsWith(string.text, prefix, offset);
}

function regionMatches(
  string: JavaString,
  ...region: [ignoreCase: boolean, at: number, other: string, otherAt: number, length: number]
): boolean {
  return strings.regionMatches(string.text, ...region);
}

const stringMembers: Member[] = [
  'String()',
  ['String(String)', (text: string) => new JavaString(requireNonNull(text))],
  ['String(StringBuffer)', ofBuffer],
  ['String(char[])', ofChars],
  ['String(char[], int, int)', ofChars],
  ['String(byte[])', decoded],
  ['String(byte[], int, int)', decoded],
  [`String(byte[], int, int, String) ${UNSUPPORTED}`, decoded],
  [
    `String(byte[], String) ${UNSUPPORTED}`,
    (bytes: Int8Array, name: string) => decoded(bytes, 0, undefined, name),
  ],

  ['int length()', (string: JavaString) => string.text.length],
  ['char charAt(int)', (string: JavaString, index: number) => strings.charAt(string.text, index)],
  ['void getChars(int, int, char[], int)', getChars],
  ['char[] toCharArray()', (string: JavaString) => charsOf(string.text)],
  ['byte[] getBytes()', encoded],
  [`byte[] getBytes(String) ${UNSUPPORTED}`, encoded],

  'boolean equals(Object)',
  'int hashCode()',
  [
    'boolean equalsIgnoreCase(String)',
    ({ text }: JavaString, other: string | null) =>
      other !== null && equalIgnoringCase(text, other),
  ],
  [
    'int compareTo(String)',
    ({ text }: JavaString, other: string) => strings.compare(text, requireNonNull(other)),
  ],
  ['boolean regionMatches(boolean, int, String, int, int)', regionMatches],
  ['boolean startsWith(String)', startsWith],
  ['boolean startsWith(String, int)', startsWith],
  [
    'boolean endsWith(String)',
    ({ text }: JavaString, suffix: string) => text.endsWith(requireNonNull(suffix)),
  ],
  ['int indexOf(int)', indexOfChar],
  ['int indexOf(int, int)', indexOfChar],
  ['int indexOf(String)', indexOfText],
  ['int indexOf(String, int)', indexOfText],
  ['int lastIndexOf(int)', lastIndexOfChar],
  ['int lastIndexOf(int, int)', lastIndexOfChar],

  ['JavaString substring(int)', substring],
  ['JavaString substring(int, int)', substring],
  ['JavaString concat(String)', concat],
  [
    'JavaString replace(char, char)',
    (string: JavaString, from: number, to: number) =>
      changedTo(string, strings.replace(string.text, from, to)),
  ],
  [
    'JavaString toLowerCase()',
    (string: JavaString) => changedTo(string, lowerCaseText(string.text)),
  ],
  [
    'JavaString toUpperCase()',
    (string: JavaString) => changedTo(string, upperCaseText(string.text)),
  ],
  ['JavaString trim()', (string: JavaString) => changedTo(string, strings.trim(string.text))],
  ['JavaString toString()', (string: JavaString) => string],
  ['JavaString intern()', (string: JavaString) => runningMachine().intern(string.text, string)],

  ['static JavaString valueOf(boolean)', (value: boolean) => runningMachine().intern(`${value}`)],
  ['static JavaString valueOf(char)', (code: number) => new JavaString(String.fromCharCode(code))],
  ['static JavaString valueOf(int)', ofInteger],
  ['static JavaString valueOf(bigint)', ofInteger],
  ['static JavaString valueOf(float)', (value: number) => new JavaString(formatFloat(value))],
  ['static JavaString valueOf(double)', (value: number) => new JavaString(formatDouble(value))],
  ['static JavaString valueOf(char[])', ofChars],
  ['static JavaString valueOf(char[], int, int)', ofChars],
  ['static JavaString valueOf(Object)', ofObject],
];

function appendChars(
  buffer: StringBuffer,
  chars: Uint16Array,
  offset?: number,
  count?: number,
): StringBuffer {
  return buffer.append(textOfChars(chars, offset, count));
}

// `append` is in every game's loop, so each form has code of its own for the engine to inline.
const bufferMembers: Member[] = [
  'StringBuffer()',
  'StringBuffer(int)',
  [
    'StringBuffer(String)',
    (text: string) => new StringBuffer(requireNonNull(text).length + 16).append(text),
  ],
  'StringBuffer append(char) as appendChar',
  [
    'StringBuffer append(String)',
    (buffer: StringBuffer, text: string | null) => buffer.append(text ?? 'null'),
  ],
  [
    'StringBuffer append(boolean)',
    (buffer: StringBuffer, value: boolean) => buffer.append(`${value}`),
  ],
  ['StringBuffer append(int)', (buffer: StringBuffer, value: number) => buffer.append(`${value}`)],
  [
    'StringBuffer append(bigint)',
    (buffer: StringBuffer, value: bigint) => buffer.append(`${value}`),
  ],
  [
    'StringBuffer append(float)',
    (buffer: StringBuffer, value: number) => buffer.append(formatFloat(value)),
  ],
  [
    'StringBuffer append(double)',
    (buffer: StringBuffer, value: number) => buffer.append(formatDouble(value)),
  ],
  [
    'StringBuffer append(Object)',
    (buffer: StringBuffer, value: unknown) => buffer.append(textOf(value)),
  ],
  ['StringBuffer append(char[])', appendChars],
  ['StringBuffer append(char[], int, int)', appendChars],
  ...VALUE_TEXTS.map(([type, toText]): Member => [
    `StringBuffer insert(int, ${type})`,
    (buffer: StringBuffer, offset: number, value: never) => buffer.insert(offset, toText(value)),
  ]),
  'int length()',
  'void setLength(int)',
  'int capacity()',
  'void ensureCapacity(int)',
  'char charAt(int)',
  'void setCharAt(int, char)',
  'void getChars(int, int, char[], int)',
  'StringBuffer delete(int, int)',
  'StringBuffer deleteCharAt(int)',
  'StringBuffer reverse()',
  ['JavaString toString()', ofBuffer],
];

export const stringBindings: Binding[] = [
  bindClass('java.lang.String', JavaString, { modifier: 'final', members: stringMembers }),
  bindClass('java.lang.StringBuffer', StringBuffer, { modifier: 'final', members: bufferMembers }),
];
