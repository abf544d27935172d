// Between strings and Java's `char[]`.
import { textOfCharCodes } from '../../codecs/text.ts';
import { ArrayIndexOutOfBoundsException } from '../../vm/runtime/exceptions.ts';
import { isRangeWithin, noteAllocation, requireNonNull } from './checks.ts';
import { stringIndexOutOfRange } from './exceptions.ts';

/** Below this, a loop is quicker than making a view to convert. */
const SHORT_TEXT = 12;

/** Throws as `String` does unless `0 <= start <= end <= length`. */
export function checkTextRange(length: number, start: number, end: number): void {
  if (start < 0) throw stringIndexOutOfRange(start);
  if (end > length) throw stringIndexOutOfRange(end);
  if (start > end) throw stringIndexOutOfRange(end - start);
}

export function textOfChars(
  chars: Uint16Array,
  offset = 0,
  count = requireNonNull(chars).length,
): string {
  checkTextRange(requireNonNull(chars).length, offset, offset + count);
  noteAllocation(count);
  if (count >= SHORT_TEXT) return textOfCharCodes(chars.subarray(offset, offset + count));
  let text = '';
  for (let index = 0; index < count; index++) text += String.fromCharCode(chars[offset + index]!);
  return text;
}

export function copyChars(text: string, target: Uint16Array, offset: number): void {
  if (!isRangeWithin(requireNonNull(target).length, offset, text.length)) {
    throw new ArrayIndexOutOfBoundsException();
  }
  for (let index = 0; index < text.length; index++) target[offset + index] = text.charCodeAt(index);
}

export function charsOf(text: string): Uint16Array {
  const chars = new Uint16Array(text.length);
  noteAllocation(chars.byteLength);
  copyChars(text, chars, 0);
  return chars;
}
