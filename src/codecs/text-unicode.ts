import { REPLACEMENT, textOfCharCodes, type Encoding } from './text-encoding.ts';

const BYTE_ORDER_MARK = '\ufeff';
const LONE_SURROGATE = /\p{Surrogate}/gu;

// Java keeps a byte order mark in UTF-8 as a character, and games skip it themselves.
const utf8Decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const utf8Encoder = new TextEncoder();

export const UTF_8: Encoding = {
  // Games read and write a character at a time, and the host's codec is slow to start.
  decode(bytes) {
    const isOneAscii = bytes.length === 1 && bytes[0]! < 0x80;
    return isOneAscii ? String.fromCharCode(bytes[0]!) : utf8Decoder.decode(bytes);
  },
  encode(text) {
    if (text.length === 1 && text.charCodeAt(0) < 0x80) return Uint8Array.of(text.charCodeAt(0));
    return utf8Encoder.encode(text.replace(LONE_SURROGATE, '?'));
  },
  wholeLength(bytes) {
    for (let back = 1; back <= Math.min(3, bytes.length); back++) {
      const byte = bytes[bytes.length - back]!;
      const leadingOnes = Math.clz32(~(byte << 24));
      if (leadingOnes !== 1) return leadingOnes > back ? bytes.length - back : bytes.length;
    }
    return bytes.length;
  },
};

function utf16(isLittleEndian: boolean): Encoding {
  const [high, low] = isLittleEndian ? [1, 0] : [0, 1];
  return {
    decode(bytes) {
      const codes = new Uint16Array(bytes.length >> 1);
      for (let index = 0; index < codes.length; index++) {
        codes[index] = (bytes[index * 2 + high]! << 8) | bytes[index * 2 + low]!;
      }
      return textOfCharCodes(codes) + (bytes.length % 2 === 0 ? '' : REPLACEMENT);
    },
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      for (let index = 0; index < text.length; index++) {
        bytes[index * 2 + high] = text.charCodeAt(index) >> 8;
        bytes[index * 2 + low] = text.charCodeAt(index);
      }
      return bytes;
    },
    wholeLength: (bytes) => bytes.length & ~1,
  };
}

export const UTF_16BE = utf16(false);
export const UTF_16LE = utf16(true);

/** UTF-16 that reads in the order that its mark gives, and writes a mark. */
export function markedUtf16(isLittleEndianByDefault: boolean): Encoding {
  const isLittleEndian = ([first, second]: Uint8Array): boolean =>
    isLittleEndianByDefault ? first !== 0xfe || second !== 0xff : first === 0xff && second === 0xfe;
  const written = isLittleEndianByDefault ? UTF_16LE : UTF_16BE;
  return {
    decode(bytes) {
      const text = (isLittleEndian(bytes) ? UTF_16LE : UTF_16BE).decode(bytes);
      return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
    },
    encode: (text) => written.encode(text === '' ? '' : BYTE_ORDER_MARK + text),
    wholeLength: (bytes) => written.wholeLength(bytes),
    continuedAs: (start) => (isLittleEndian(start) ? 'UTF-16LE' : 'UTF-16BE'),
  };
}
