// Encodings from before Unicode. The host can only decode them, so encoding inverts its decoder.
import { QUESTION_MARK, REPLACEMENT, textOfCharCodes, type Encoding } from './text-encoding.ts';

/** The first and last of some bytes that begin a two-byte character. */
export type LeadRange = readonly [first: number, last: number];

const FIRST_TRAIL = 0x40;
const LAST_TRAIL = 0xfe;

/** `codeOf` gives a character's one or two bytes as a number. */
function encodeWith(text: string, codeOf: (point: number) => number | undefined): Uint8Array {
  const bytes = new Uint8Array(text.length * 2);
  let size = 0;
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index)!;
    if (point > 0xffff) index += 1;
    const code = point < 0x80 ? point : (codeOf(point) ?? QUESTION_MARK);
    if (code > 0xff) bytes[size++] = code >> 8;
    bytes[size++] = code;
  }
  return bytes.slice(0, size);
}

/** Our own, because the web takes this name to mean windows-1252. */
export const ISO_8859_1: Encoding = {
  decode: textOfCharCodes,
  encode: (text) => encodeWith(text, (point) => (point <= 0xff ? point : undefined)),
  wholeLength: (bytes) => bytes.length,
};

export const US_ASCII: Encoding = {
  decode: (bytes) => textOfCharCodes(bytes).replace(/[\x80-\xff]/g, REPLACEMENT),
  encode: (text) => encodeWith(text, () => undefined),
  wholeLength: (bytes) => bytes.length,
};

/** Where a character has two codes, that of the earlier range in `leads` is written. */
export function hostEncoding(label: string, leads: readonly LeadRange[] = []): Encoding {
  const decoder = new TextDecoder(label);
  // Streaming keeps Node from a shortcut that reads windows-1252 as ISO-8859-1.
  const decode = (bytes: Uint8Array): string =>
    decoder.decode(bytes, { stream: true }) + decoder.decode();
  const isLead = (byte: number): boolean =>
    leads.some(([first, last]) => byte >= first && byte <= last);
  let codes: Map<number, number> | undefined;

  return {
    decode,
    encode: (text) => encodeWith(text, (point) => (codes ??= invert(decode, leads)).get(point)),
    wholeLength(bytes) {
      let end = 0;
      while (end < bytes.length) end += isLead(bytes[end]!) ? 2 : 1;
      return end > bytes.length ? bytes.length - 1 : end;
    },
  };
}

function invert(decode: Encoding['decode'], leads: readonly LeadRange[]): Map<number, number> {
  const codes = new Map<number, number>();
  const add = (code: number, ...bytes: number[]): void => {
    const text = decode(Uint8Array.from(bytes));
    const point = text.charCodeAt(0);
    if (text.length === 1 && text !== REPLACEMENT && !codes.has(point)) codes.set(point, code);
  };

  for (let byte = 0x80; byte <= 0xff; byte++) add(byte, byte);
  for (const [first, last] of leads) {
    for (let lead = first; lead <= last; lead++) {
      for (let trail = FIRST_TRAIL; trail <= LAST_TRAIL; trail++) {
        add((lead << 8) | trail, lead, trail);
      }
    }
  }
  return codes;
}
