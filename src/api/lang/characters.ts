// CLDC fixes the properties of Latin-1, where no case mapping leaves the block, and lets a phone
// add other scripts. Those follow Unicode's one-to-one mappings.
export const MIN_RADIX = 2;
export const MAX_RADIX = 36;

const LAST_LATIN_1 = 0xff;
const CASE_BIT = 0x20;
const SHARP_S = 0xdf;
const MULTIPLICATION_SIGN = 0xd7;
const NOT_ASCII = /[^\0-\x7f]/;

function isLatin1Capital(code: number): boolean {
  if (code >= 0x41 && code <= 0x5a) return true;
  return code >= 0xc0 && code <= 0xde && code !== MULTIPLICATION_SIGN;
}

function singleCode(mapped: string, otherwise: number): number {
  return mapped.length === 1 ? mapped.charCodeAt(0) : otherwise;
}

export function isUpperCase(code: number): boolean {
  return code <= LAST_LATIN_1 ? isLatin1Capital(code) : /\p{Lu}/u.test(String.fromCharCode(code));
}

export function isLowerCase(code: number): boolean {
  if (code > LAST_LATIN_1) return /\p{Ll}/u.test(String.fromCharCode(code));
  return isLatin1Capital(code - CASE_BIT) || code === SHARP_S || code === LAST_LATIN_1;
}

export function toUpperCase(code: number): number {
  if (code > LAST_LATIN_1) return singleCode(String.fromCharCode(code).toUpperCase(), code);
  return isLatin1Capital(code - CASE_BIT) ? code - CASE_BIT : code;
}

export function toLowerCase(code: number): number {
  if (code > LAST_LATIN_1) return String.fromCharCode(code).toLowerCase().charCodeAt(0);
  return isLatin1Capital(code) ? code + CASE_BIT : code;
}

export function upperCaseText(text: string): string {
  return NOT_ASCII.test(text) ? mapCodes(text, toUpperCase) : text.toUpperCase();
}

export function lowerCaseText(text: string): string {
  return NOT_ASCII.test(text) ? mapCodes(text, toLowerCase) : text.toLowerCase();
}

export function equalIgnoringCase(text: string, other: string): boolean {
  if (text.length !== other.length) return false;
  for (let index = 0; index < text.length; index++) {
    const code = toUpperCase(text.charCodeAt(index));
    const otherCode = toUpperCase(other.charCodeAt(index));
    if (code !== otherCode && toLowerCase(code) !== toLowerCase(otherCode)) return false;
  }
  return true;
}

function mapCodes(text: string, map: (code: number) => number): string {
  let mapped = '';
  for (let index = 0; index < text.length; index++) {
    mapped += String.fromCharCode(map(text.charCodeAt(index)));
  }
  return mapped;
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isRadix(radix: number): boolean {
  return radix >= MIN_RADIX && radix <= MAX_RADIX;
}

/** The value of a digit or letter in a radix, or -1. */
export function digit(code: number, radix: number): number {
  const letter = (code | CASE_BIT) - 0x61;
  const value = isDigit(code) ? code - 0x30 : letter >= 0 ? letter + 10 : Infinity;
  return isRadix(radix) && value < radix ? value : -1;
}
