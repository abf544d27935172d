// What the two kinds of zip header have in common. The layouts are those of PKWARE's APPNOTE.
import { viewOf } from '../../common/bytes.ts';
import { decodeByteString, toByteString } from '../encodings.ts';

export const LOCAL_SIGNATURE = 0x04034b50;
export const CENTRAL_SIGNATURE = 0x02014b50;
export const LOCAL_HEADER_BYTES = 30;

export interface ZipEntry {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  /** When the file was last changed. */
  readonly year: number;
  /** The size unpacked, as the header claims it. */
  readonly size: number;
  readonly packedSize: number;
  /** Where the packed bytes begin in the archive. */
  readonly start: number;
}

const ZIP64_MARK = 0xffffffff;
const ZIP64_FIELD = 1;

/** Little-endian reads, which give -1 outside the archive. */
export class ZipBytes {
  readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
  }

  uint16(at: number): number {
    return at >= 0 && at + 2 <= this.bytes.length ? this.view.getUint16(at, true) : -1;
  }

  uint32(at: number): number {
    return at >= 0 && at + 4 <= this.bytes.length ? this.view.getUint32(at, true) : -1;
  }

  /** The year of the MS-DOS date at `at`. */
  year(at: number): number {
    return 1980 + (this.uint16(at) >> 9);
  }

  name(at: number, length: number): string {
    return decodeByteString(toByteString(this.bytes.subarray(at, at + length)));
  }

  /** The next `PK` that may begin a record, or -1. */
  nextRecord(from: number): number {
    let at = this.bytes.indexOf(0x50, from);
    while (at >= 0 && this.bytes[at + 1] !== 0x4b) at = this.bytes.indexOf(0x50, at + 1);
    return at;
  }

  /** Where the data begins behind the local header at `header`. */
  dataStart(header: number): number {
    return header + LOCAL_HEADER_BYTES + this.uint16(header + 26) + this.uint16(header + 28);
  }

  /** Replaces each value that a header defers to its Zip64 field, which some tools always write. */
  widen<T extends number[]>(values: [...T], extraStart: number, extraLength: number): T {
    if (!values.includes(ZIP64_MARK)) return values;
    const end = Math.min(extraStart + extraLength, this.bytes.length - 4);
    for (let field = extraStart; field < end; field += 4 + this.uint16(field + 2)) {
      if (this.uint16(field) !== ZIP64_FIELD) continue;
      let slot = field - 4;
      return values.map((value) => (value === ZIP64_MARK ? this.uint32((slot += 8)) : value)) as T;
    }
    return values;
  }
}
