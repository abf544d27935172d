// The strings of `writeUTF`: no zero bytes, and each half of a surrogate pair encoded by itself.
import { textOfCharCodes } from '../../codecs/text.ts';
import { UTFDataFormatException } from './exceptions.ts';

const MAX_ENCODED_BYTES = 0xffff;

/** The bytes of the text, after two that count them. */
export function encodeModifiedUtf8(text: string): Int8Array {
  let size = 0;
  for (let index = 0; index < text.length; index++) size += sizeOf(text.charCodeAt(index));
  if (size > MAX_ENCODED_BYTES) {
    throw new UTFDataFormatException(`The encoded string is too long: ${size} bytes`);
  }

  const bytes = new Int8Array(2 + size);
  bytes[0] = size >> 8;
  bytes[1] = size;
  for (let index = 0, at = 2; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const codeSize = sizeOf(code);
    if (codeSize === 1) {
      bytes[at++] = code;
      continue;
    }
    if (codeSize === 2) {
      bytes[at++] = 0xc0 | (code >> 6);
    } else {
      bytes[at++] = 0xe0 | (code >> 12);
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (code & 0x3f);
  }
  return bytes;
}

function sizeOf(code: number): number {
  if (code >= 0x800) return 3;
  return code === 0 || code >= 0x80 ? 2 : 1;
}

export function decodeModifiedUtf8(bytes: Int8Array): string {
  const codes: number[] = [];
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at++]! & 0xff;
    if (lead < 0x80) {
      codes.push(lead);
    } else if (lead >> 5 === 0b110) {
      codes.push(((lead & 0x1f) << 6) | continuation(bytes, at++));
    } else if (lead >> 4 === 0b1110) {
      const middle = continuation(bytes, at++);
      codes.push(((lead & 0x0f) << 12) | (middle << 6) | continuation(bytes, at++));
    } else {
      throw malformed(at - 1);
    }
  }
  return textOfCharCodes(codes);
}

function continuation(bytes: Int8Array, at: number): number {
  const byte = bytes[at] ?? 0;
  if ((byte & 0xc0) !== 0x80) throw malformed(at);
  return byte & 0x3f;
}

function malformed(at: number): UTFDataFormatException {
  return new UTFDataFormatException(`Malformed input around byte ${at}`);
}
