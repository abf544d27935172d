// The built-in glyphs are in every download, so they are packed tighter than deflate can: each
// pixel is predicted from its neighbours, and from the plain letter that its glyph is based on.
import type { BitCoder } from './arithmetic-coding.ts';
import type { Glyph } from './glyph-set.ts';

type Glyphs = ReadonlyMap<number, Glyph>;

/** In rising order. */
export const BUILT_IN_CODES: readonly number[] = [
  range(0x20, 0x7e),
  range(0xa0, 0x17f), // Western and Central European
  range(0x218, 0x21b), // Romanian
  range(0x384, 0x3ce), // Greek
  range(0x400, 0x45f), // Cyrillic
  Array.from('Ґґ–—‘’‚“”„•…‹›€№™', (character) => character.charCodeAt(0)),
].flat();

/** Greek and Cyrillic letters, and the Latin ones that they look like. */
const TWINS = 'ΑΒΕΖΗΙΚΜΝΟΡΤΥΧονАВЕМНОРСТХЅІЈаеорсухѕіј';
const LATIN = 'ABEZHIKMNOPTYXovABEMHOPCTXSIJaeopcyxsij';

const FIELD_BITS = 6;
// The first context of each kind of bit.
const PRESENCE = 0;
const FIELDS = 1 << 10;
const BASED_PIXELS = 1 << 11;
const OWN_PIXELS = 1 << 12;

const BLANK: Glyph = { advance: 0, left: 0, top: 0, rows: new Int32Array() };

/**
 * Reads glyphs through a decoder, or writes those of `source` through an encoder: one walk does for
 * both. It goes only as far as the highest code asked for, so English never pays for the rest.
 */
export class CodedGlyphs {
  private readonly codeBit: BitCoder;
  private readonly source: Glyphs | undefined;
  private readonly glyphs = new Map<number, Glyph>();
  private position = 0;

  constructor(codeBit: BitCoder, source?: Glyphs) {
    this.codeBit = codeBit;
    this.source = source;
  }

  get(code: number): Glyph | undefined {
    return this.glyphs.get(code) ?? this.walkTo(code);
  }

  walkTo(lastCode: number): Glyph | undefined {
    const { codeBit, glyphs } = this;
    while ((BUILT_IN_CODES[this.position] ?? NaN) <= lastCode) {
      const code = BUILT_IN_CODES[this.position++]!;
      const glyph = this.source?.get(code);
      if (codeBit(PRESENCE, glyph === undefined ? 0 : 1) === 0) continue;
      glyphs.set(code, codeGlyph(codeBit, glyph ?? BLANK, baseOf(code, glyphs)));
    }
    return glyphs.get(lastCode);
  }
}

function baseOf(code: number, earlier: Glyphs): Glyph {
  // The first `normalize` loads the browser's Unicode tables, which English can do without.
  if (code < 0x80) return BLANK;
  const letter = String.fromCharCode(code).normalize('NFD').charAt(0);
  return earlier.get((LATIN[TWINS.indexOf(letter)] ?? letter).charCodeAt(0)) ?? BLANK;
}

function codeGlyph(codeBit: BitCoder, source: Glyph, base: Glyph): Glyph {
  const baseFields = fieldsOf(base);
  const [advance = 0, left = 0, top = 0, bottom = 0, margin = 0] = fieldsOf(source).map(
    (value, field) => {
      const context = FIELDS + ((field * 2 + (base === BLANK ? 0 : 1)) << FIELD_BITS);
      return baseFields[field]! + codeField(codeBit, context, value - baseFields[field]!);
    },
  );
  const width = advance - left - margin;

  const rows = new Int32Array(top - bottom);
  for (let y = 0; y < rows.length; y++) {
    const baseRow = base.rows[y + base.top - top];
    const sourceRow = source.rows[y] ?? 0;
    const above = y > 0 ? rows[y - 1]! : 0;
    const twoAbove = y > 1 ? rows[y - 2]! : 0;
    for (let x = 0; x < width; x++) {
      const near = (bitsAt(rows[y]!, x - 2, 2) << 3) | bitsAt(above, x - 1, 3);
      const far = (bitsAt(above, x + 2, 1) << 3) | bitsAt(twoAbove, x - 1, 3);
      const edges = (x === width - 1 ? 2 : 0) | (y === rows.length - 1 ? 1 : 0);
      const context =
        baseRow === undefined
          ? OWN_PIXELS + ((near << 6) | (far << 2) | edges)
          : BASED_PIXELS + (((near & 0b1010) << 3) | bitsAt(baseRow, x + left - base.left, 1));
      rows[y]! |= codeBit(context, bitsAt(sourceRow, x, 1)) << (31 - x);
    }
  }
  return { advance, left, top, rows };
}

/** The measures that vary least between glyphs. The last is the space after the ink. */
function fieldsOf({ advance, left, top, rows }: Glyph): number[] {
  const columns = rows.reduce((all, row) => all | row, 0);
  const width = columns === 0 ? 0 : Math.clz32(columns & -columns) + 1;
  return [advance, left, top, top - rows.length, advance - left - width];
}

/** A small signed number, each bit in the context of those before it. */
function codeField(codeBit: BitCoder, context: number, value: number): number {
  let bits = 1;
  for (let shift = FIELD_BITS - 1; shift >= 0; shift--) {
    bits = (bits << 1) | codeBit(context + bits, (value >> shift) & 1);
  }
  return (bits << (32 - FIELD_BITS)) >> (32 - FIELD_BITS);
}

/** `count` pixels of a row from column `x` on, which may lie before its start. */
function bitsAt(row: number, x: number, count: number): number {
  return (x < 0 ? row >>> -x : row << x) >>> (32 - count);
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
