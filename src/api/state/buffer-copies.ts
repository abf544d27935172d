/** A smaller buffer is quicker to copy than to look up. */
const MIN_SHARED_BYTES = 256;

/** Copies buffers, and gives the same copy again while one is unchanged, as most images stay. */
export class BufferCopies {
  private readonly latest = new WeakMap<ArrayBufferLike, Uint8Array>();

  of(buffer: ArrayBufferLike): Uint8Array {
    const bytes = new Uint8Array(buffer);
    if (bytes.length < MIN_SHARED_BYTES) return bytes.slice();

    let copy = this.latest.get(buffer);
    if (copy === undefined || !areEqual(bytes, copy)) {
      copy = bytes.slice();
      this.latest.set(buffer, copy);
    }
    return copy;
  }
}

/** A word at a time, since every picture is compared each second. Both start their buffers. */
function areEqual(left: Uint8Array, right: Uint8Array): boolean {
  const wordCount = left.length >> 2;
  const leftWords = new Int32Array(left.buffer, 0, wordCount);
  const rightWords = new Int32Array(right.buffer, 0, wordCount);
  for (let index = 0; index < wordCount; index++) {
    if (leftWords[index] !== rightWords[index]) return false;
  }
  for (let index = wordCount * 4; index < left.length; index++) {
    if (left[index] !== right[index]) return false;
  }
  return true;
}
