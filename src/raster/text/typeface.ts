import { createDecoder } from './arithmetic-coding.ts';
import type large from './built-in/large.ts';
import medium from './built-in/medium.ts';
import type small from './built-in/small.ts';
import { type ExtraCell, extraAdvance, isInvisible } from './characters.ts';
import { CodedGlyphs } from './glyph-model.ts';

type PackedSets = Partial<typeof small & typeof medium & typeof large>;
type SetName = keyof PackedSets;

interface Size {
  /** Of a line. */
  readonly height: number;
  /** From the top of a line to its baseline. */
  readonly ascent: number;
  readonly sans: SetName;
  readonly mono: SetName;
  readonly cell: ExtraCell;
}

export const SIZES: readonly Size[] = [
  { height: 9, ascent: 7, sans: 'sans8', mono: 'mono5', cell: 12 },
  { height: 12, ascent: 9, sans: 'sans10', mono: 'mono6', cell: 12 },
  { height: 14, ascent: 11, sans: 'sans12', mono: 'mono7', cell: 12 },
  { height: 17, ascent: 13, sans: 'sans14', mono: 'mono7', cell: 16 },
  { height: 19, ascent: 15, sans: 'sans16', mono: 'mono10', cell: 16 },
  { height: 22, ascent: 17, sans: 'sans19', mono: 'mono10', cell: 16 },
  { height: 28, ascent: 22, sans: 'sans24', mono: 'mono10', cell: 16 },
];

/** One size and style of text. Plain data. */
export interface Typeface {
  /** An index into `SIZES`. */
  readonly size: number;
  readonly monospace: boolean;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underlined: boolean;
}

/** Only the sets of the commonest screen are in every download. */
const packedSets: PackedSets = { ...medium };
const unpackedSets = new Map<SetName, CodedGlyphs>();

export function addGlyphSets(sets: PackedSets): void {
  Object.assign(packedSets, sets);
}

/** Fetches what the sizes from `smallest` to `largest`, indexes into `SIZES`, still lack. */
export async function loadGlyphSets(smallest: number, largest: number): Promise<void> {
  const needsSmall = smallest < SIZES.findIndex(({ sans }) => sans in medium);
  const needsLarge = largest > SIZES.findLastIndex(({ sans }) => sans in medium);
  if (needsSmall) addGlyphSets((await import('./built-in/small.ts')).default);
  if (needsLarge) addGlyphSets((await import('./built-in/large.ts')).default);
}

export function sizeOf(typeface: Typeface): Size {
  return SIZES[typeface.size]!;
}

export function builtInGlyphs(typeface: Typeface): CodedGlyphs {
  const name = typeface.monospace ? sizeOf(typeface).mono : sizeOf(typeface).sans;
  let glyphs = unpackedSets.get(name);
  if (glyphs === undefined) {
    glyphs = new CodedGlyphs(createDecoder(atob(packedSets[name]!)));
    unpackedSets.set(name, glyphs);
  }
  return glyphs;
}

export function advanceOf(typeface: Typeface, glyphs: CodedGlyphs, code: number): number {
  const thickening = typeface.bold ? 1 : 0;
  const glyph = glyphs.get(code);
  if (glyph !== undefined) return glyph.advance + thickening;
  return isInvisible(code) ? 0 : extraAdvance(code, sizeOf(typeface).cell) + thickening;
}

export function measureText(typeface: Typeface, text: string): number {
  const glyphs = builtInGlyphs(typeface);
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    width += advanceOf(typeface, glyphs, text.charCodeAt(index));
  }
  return width;
}

declare function atob(base64: string): string;
