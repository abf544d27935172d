// The methods of `java.lang.String` that differ from JavaScript's, over plain strings.
import { equalIgnoringCase } from './characters.ts';
import { checkTextRange } from './chars.ts';
import { isRangeWithin, requireNonNull } from './checks.ts';
import { stringIndexOutOfRange } from './exceptions.ts';

const SPACE = 0x20;

export function charAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) throw stringIndexOutOfRange(index);
  return text.charCodeAt(index);
}

export function substring(text: string, start: number, end: number): string {
  checkTextRange(text.length, start, end);
  return text.substring(start, end);
}

export function compare(text: string, other: string): number {
  const shared = Math.min(text.length, other.length);
  for (let index = 0; index < shared; index++) {
    const difference = text.charCodeAt(index) - other.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return text.length - other.length;
}

export function indexOfChar(text: string, code: number, from: number): number {
  return isChar(code) ? text.indexOf(String.fromCharCode(code), from) : -1;
}

export function lastIndexOfChar(text: string, code: number, from: number): number {
  return isChar(code) && from >= 0 ? text.lastIndexOf(String.fromCharCode(code), from) : -1;
}

function isChar(code: number): boolean {
  return (code & 0xffff) === code;
}

export function startsWith(text: string, prefix: string, offset: number): boolean {
  const { length } = requireNonNull(prefix);
  return isRangeWithin(text.length, offset, length) && text.startsWith(prefix, offset);
}

export function regionMatches(
  text: string,
  ignoreCase: boolean,
  offset: number,
  other: string,
  otherOffset: number,
  length: number,
): boolean {
  const otherLength = requireNonNull(other).length;
  if (offset < 0 || offset + length > text.length) return false;
  if (otherOffset < 0 || otherOffset + length > otherLength) return false;
  if (length <= 0) return true;

  const region = text.substring(offset, offset + length);
  const otherRegion = other.substring(otherOffset, otherOffset + length);
  return ignoreCase ? equalIgnoringCase(region, otherRegion) : region === otherRegion;
}

export function replace(text: string, oldCode: number, newCode: number): string {
  return text.replaceAll(String.fromCharCode(oldCode), String.fromCharCode(newCode));
}

/** Java trims control characters, and no space beyond ASCII. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= SPACE) start += 1;
  while (start < end && text.charCodeAt(end - 1) <= SPACE) end -= 1;
  return text.substring(start, end);
}
