// What is known of a character without any font file, so that widths never wait for one.

/** The files of glyphs that are fetched on demand, each in every one of `EXTRA_CELLS`. */
export const EXTRA_SCRIPTS = ['han', 'hangul', 'other'] as const;
export type ExtraScript = (typeof EXTRA_SCRIPTS)[number];

/** The heights of those glyphs. One is as wide as it is high, or half that in `other`. */
export const EXTRA_CELLS = [12, 16] as const;
export type ExtraCell = (typeof EXTRA_CELLS)[number];

export function extraScriptOf(code: number): ExtraScript {
  if (code >= 0xac00 && code <= 0xd7a3) return 'hangul';
  if (code >= 0x3131 && code <= 0x318e) return 'hangul';
  if (code >= 0x2e80 && code <= 0xa4cf) return 'han';
  if (code >= 0xf900 && code <= 0xfaff) return 'han';
  if (code >= 0xfe30 && code <= 0xfe6f) return 'han';
  if (code >= 0xff00 && code <= 0xff60) return 'han';
  return code >= 0xffe0 && code <= 0xffe6 ? 'han' : 'other';
}

export function extraAdvance(code: number, cell: ExtraCell): number {
  return extraScriptOf(code) === 'other' ? cell / 2 : cell;
}

export function extraFontPath(script: ExtraScript, cell: ExtraCell): string {
  return `fonts/${script}-${cell}.bin`;
}

/** Controls, combining marks, joiners, the byte order mark and the second half of a pair. */
export function isInvisible(code: number): boolean {
  return (
    code < 0x20 ||
    (code >= 0x7f && code < 0xa0) ||
    (code >= 0x300 && code < 0x370) ||
    (code >= 0x200b && code <= 0x200f) ||
    (code >= 0xdc00 && code < 0xe000) ||
    code === 0xfeff
  );
}
