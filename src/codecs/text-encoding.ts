/** A character encoding, in both directions. It keeps nothing between calls. */
export interface Encoding {
  /** Bytes that mean nothing become U+FFFD. */
  decode(bytes: Uint8Array): string;
  /** Characters that it lacks become question marks. */
  encode(text: string): Uint8Array;
  /** How many of the bytes make whole characters. The rest need bytes that are yet to come. */
  wholeLength(bytes: Uint8Array): number;
  /** Where a stream begins with a byte order mark: the name of the encoding that follows it. */
  continuedAs?(start: Uint8Array): string;
}

export const QUESTION_MARK = 0x3f;
export const REPLACEMENT = '\ufffd';

/** Well within every engine's limit on arguments. */
const CODES_PER_CALL = 4096;

export function textOfCharCodes(codes: Uint8Array | Uint16Array | readonly number[]): string {
  if (codes.length <= CODES_PER_CALL) return String.fromCharCode.apply(null, codes as number[]);
  let text = '';
  for (let start = 0; start < codes.length; start += CODES_PER_CALL) {
    text += textOfCharCodes(codes.slice(start, start + CODES_PER_CALL));
  }
  return text;
}

export function isHighSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdbff;
}
