/** Writes `bit` and returns it, or ignores it and returns the bit that it reads. */
export type BitCoder = (context: number, bit: number) => number;

const CONTEXTS = 1 << 13;
/** What each bit is taken to have been seen before it ever is. Glyphs favour a small figure. */
const PRIOR = 0.25;

/** The state that both ends of a binary arithmetic code keep in step. */
export class Interval {
  low = 0;
  high = 0xffffffff;
  private readonly counts = new Uint32Array(CONTEXTS * 2);

  /** The highest value that means 1, by how often that bit has come in this context. */
  split(context: number): number {
    const ones = this.counts[context * 2 + 1]! + PRIOR;
    const all = this.counts[context * 2]! + PRIOR + ones;
    return this.low + Math.floor(((this.high - this.low) * ones) / all);
  }

  narrow(context: number, bit: number, split: number): void {
    this.counts[context * 2 + bit]! += 1;
    if (bit === 1) this.high = split;
    else this.low = split + 1;
  }

  /** Drops and returns the highest byte, if the whole interval has the same. */
  shift(): number | undefined {
    const byte = this.low >>> 24;
    if (byte !== this.high >>> 24) return undefined;
    this.low = (this.low << 8) >>> 0;
    this.high = ((this.high << 8) | 0xff) >>> 0;
    return byte;
  }
}

/** Reads from a string that has a character for each byte. */
export function createDecoder(bytes: string): BitCoder {
  const interval = new Interval();
  let position = 0;
  let value = 0;
  const readByte = (): void => {
    value = ((value << 8) | bytes.charCodeAt(position++)) >>> 0;
  };
  while (position < 4) readByte();

  return (context) => {
    const split = interval.split(context);
    const bit = value <= split ? 1 : 0;
    interval.narrow(context, bit, split);
    while (interval.shift() !== undefined) readByte();
    return bit;
  };
}
