import { inflate } from '../../codecs/inflate.ts';
import { viewOf } from '../../common/bytes.ts';

export interface Glyph {
  /** How far the pen moves. */
  readonly advance: number;
  /** From the pen to the first column. */
  readonly left: number;
  /** From the baseline up to the top of the first row. */
  readonly top: number;
  /** A bit for each pixel, the leftmost in the sign bit. */
  readonly rows: Int32Array;
}

/** The fields of each glyph in a packed set, in order. Each is a signed byte. */
export const GLYPH_FIELDS = ['advance', 'left', 'top', 'bytesPerRow', 'height'] as const;

/**
 * A font file's bitmaps, unpacked as they are used.
 *
 * The packed form is deflated. It holds the number of glyphs and the step from each character code
 * to the next, in 16 bits, low byte first; then each of `GLYPH_FIELDS` for all glyphs; then the rows.
 */
export class GlyphSet {
  private readonly data: Int8Array;
  private readonly count: number;
  private readonly indexByCode = new Map<number, number>();
  private readonly rowStarts: Int32Array;
  private readonly unpacked = new Map<number, Glyph>();

  constructor(packed: Uint8Array) {
    const bytes = inflate(packed, Infinity, 2 * packed.length);
    const view = viewOf(bytes);
    this.data = new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.count = view.getUint16(0, true);
    this.rowStarts = new Int32Array(this.count);

    let code = 0;
    let rowStart = 2 + this.count * (2 + GLYPH_FIELDS.length);
    for (let index = 0; index < this.count; index++) {
      code += view.getUint16(2 + index * 2, true);
      this.indexByCode.set(code, index);
      this.rowStarts[index] = rowStart;
      rowStart += this.field(index, 'bytesPerRow') * this.field(index, 'height');
    }
    if (rowStart !== bytes.length) throw new Error('The font file is damaged.');
  }

  get(code: number): Glyph | undefined {
    return this.unpacked.get(code) ?? this.unpack(code);
  }

  private unpack(code: number): Glyph | undefined {
    const index = this.indexByCode.get(code);
    if (index === undefined) return undefined;

    const rows = new Int32Array(this.field(index, 'height'));
    const bytesPerRow = this.field(index, 'bytesPerRow');
    let at = this.rowStarts[index]!;
    for (let row = 0; row < rows.length; row++) {
      for (let byte = 0; byte < bytesPerRow; byte++) {
        rows[row]! |= (this.data[at++]! & 0xff) << (24 - byte * 8);
      }
    }

    const glyph = {
      advance: this.field(index, 'advance'),
      left: this.field(index, 'left'),
      top: this.field(index, 'top'),
      rows,
    };
    this.unpacked.set(code, glyph);
    return glyph;
  }

  private field(index: number, name: (typeof GLYPH_FIELDS)[number]): number {
    return this.data[2 + this.count * (2 + GLYPH_FIELDS.indexOf(name)) + index]!;
  }
}
