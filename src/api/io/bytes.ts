/** Java's bytes are signed and the web's are not. The streams take either. */
export type Bytes = Int8Array | Uint8Array;

/** A view of the same memory, as Java's `byte[]`. */
export function signedBytes(bytes: Bytes): Int8Array {
  if (bytes instanceof Int8Array) return bytes;
  return new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A view of the same memory, or of part of it, with values from 0 to 255. */
export function unsignedBytes(
  bytes: Bytes,
  offset = 0,
  length = bytes.length - offset,
): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length);
}

/** Below this, a loop is quicker than making a view to copy from. */
const SHORT_COPY = 32;

export function copyBytes(
  from: Bytes,
  start: number,
  to: Bytes,
  offset: number,
  length: number,
): void {
  if (length < SHORT_COPY && from !== to) {
    for (let index = 0; index < length; index++) to[offset + index] = from[start + index]!;
  } else {
    to.set(from.subarray(start, start + length), offset);
  }
}
