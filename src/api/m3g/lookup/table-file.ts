// A saved table is its number of bits and then its entries, all as big-endian 32-bit integers.
import { viewOf } from '../../../common/bytes.ts';
import { MAX_BITS, MIN_BITS } from './table.ts';

export interface SavedTable {
  readonly bits: number;
  readonly entries: Uint32Array;
}

/** How a Java object stream that holds one `int[]` begins. The array's length follows. */
const JAVA_ARRAY_HEADER = [
  0xac, 0xed, 0x00, 0x05, 0x75, 0x72, 0x00, 0x02, 0x5b, 0x49, 0x4d, 0xba, 0x60, 0x26, 0x76, 0xea,
  0xb2, 0xa5, 0x02, 0x00, 0x00, 0x78, 0x70,
];

export function encodeTable({ bits, entries }: SavedTable): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 + 4 * entries.length));
  view.setUint32(0, bits);
  entries.forEach((entry, i) => view.setUint32(4 + 4 * i, entry));
  return new Uint8Array(view.buffer);
}

/** Also reads what Ken Perlin's `render.Material` saves: a Java `int[]` with the bits last. */
export function decodeTable(bytes: Uint8Array): SavedTable | undefined {
  const isJava = JAVA_ARRAY_HEADER.every((byte, i) => bytes[i] === byte);
  const start = isJava ? JAVA_ARRAY_HEADER.length + 4 : 4;
  const count = (bytes.length - start - (isJava ? 4 : 0)) / 4;
  if (count <= 0) return undefined;

  const view = viewOf(bytes);
  const bits = view.getUint32(isJava ? bytes.length - 4 : 0);
  if (bits < MIN_BITS || bits > MAX_BITS || count !== 2 * 4 ** bits) return undefined;
  const entries = Uint32Array.from({ length: count }, (_, i) => view.getUint32(start + 4 * i));
  return { bits, entries };
}
