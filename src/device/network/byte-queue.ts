const FIRST_CAPACITY = 256;

/** Bytes, first in and first out. */
export class ByteQueue {
  private bytes = new Uint8Array(0);
  private start = 0;
  private end = 0;

  get length(): number {
    return this.end - this.start;
  }

  push(bytes: ArrayLike<number>): void {
    if (this.end + bytes.length > this.bytes.length) {
      const roomier = new Uint8Array(Math.max(FIRST_CAPACITY, 2 * this.length + bytes.length));
      roomier.set(this.bytes.subarray(this.start, this.end));
      this.bytes = roomier;
      this.end = this.length;
      this.start = 0;
    }
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** Removes up to `count` bytes, and gives a copy of them. */
  take(count: number): Uint8Array {
    const taken = this.bytes.slice(this.start, Math.min(this.start + count, this.end));
    this.start += taken.length;
    if (this.length === 0) this.clear();
    return taken;
  }

  clear(): void {
    this.start = this.end = 0;
  }
}
