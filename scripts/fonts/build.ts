// Rebuilds the built-in glyphs and public/fonts. On Debian 12:
//
//   apt-get install pcf2bdf otf2bdf fonts-liberation2 xfonts-base xfonts-75dpi xfonts-efont-unicode
//   npx tsx scripts/fonts/build.ts
import { writeFileSync } from 'node:fs';
import {
  EXTRA_CELLS,
  EXTRA_SCRIPTS,
  extraAdvance,
  type ExtraCell,
  extraFontPath,
  type ExtraScript,
  extraScriptOf,
  isInvisible,
} from '../../src/raster/text/characters.ts';
import { BUILT_IN_CODES } from '../../src/raster/text/glyph-model.ts';
import { type BdfFont, type BdfGlyph, readBitmapFont, renderOutlineFont } from './bdf.ts';
import { packBuiltInGlyphs, packGlyphs } from './pack.ts';

const ROOT = new URL('../../', import.meta.url);
const SANS = '/usr/share/fonts/truetype/liberation2/LiberationSans-Regular.ttf';

/** Each set takes a glyph from the first font that has it. Outlines are too coarse when small. */
const BUILT_IN_SOURCES: Record<string, BdfFont[]> = {
  sans8: [readBitmapFont('75dpi/helvR08'), proportional(readBitmapFont('misc/5x8'))],
  sans10: [readBitmapFont('75dpi/helvR10'), renderOutlineFont(SANS, 11)],
  sans12: [renderOutlineFont(SANS, 12)],
  sans14: [renderOutlineFont(SANS, 14)],
  sans16: [renderOutlineFont(SANS, 16)],
  sans19: [renderOutlineFont(SANS, 19)],
  sans24: [renderOutlineFont(SANS, 24)],
  mono5: [readBitmapFont('misc/5x8')],
  mono6: [readBitmapFont('misc/6x10')],
  mono7: [readBitmapFont('misc/7x14')],
  mono10: [readBitmapFont('misc/10x20')],
};

/** A module for each. The medium sets are those of a 240 by 320 screen. */
const GROUPS = {
  small: ['sans8', 'sans10', 'mono5', 'mono6'],
  medium: ['sans12', 'sans14', 'sans16', 'mono7', 'mono10'],
  large: ['sans19', 'sans24'],
};

/** Gives each glyph of a fixed-width font the width of its ink and one column of space. */
function proportional(font: BdfFont): BdfFont {
  return new Map(
    [...font].map(([code, glyph]) => {
      const columns = glyph.rows.reduce((all, row) => all | row, 0);
      if (columns === 0) return [code, glyph];
      const first = Math.clz32(columns);
      const last = Math.clz32(columns & -columns);
      return [code, { ...glyph, left: -first, advance: last - first + 2 }];
    }),
  );
}

function builtInSet(sources: readonly BdfFont[]): BdfFont {
  const glyphs = new Map<number, BdfGlyph>();
  for (const code of BUILT_IN_CODES) {
    const glyph = sources.find((font) => font.has(code))?.get(code);
    if (glyph !== undefined) glyphs.set(code, glyph);
  }
  return glyphs;
}

/** Leaves out glyphs that are wider than the runtime, which has not seen them yet, expects. */
function extraSet(font: BdfFont, script: ExtraScript, cell: ExtraCell): BdfFont {
  return new Map(
    [...font].filter(
      ([code, glyph]) =>
        !isInvisible(code) &&
        extraScriptOf(code) === script &&
        glyph.advance <= extraAdvance(code, cell),
    ),
  );
}

for (const [group, names] of Object.entries(GROUPS)) {
  const entries = names.map((name) => {
    const packed = packBuiltInGlyphs(builtInSet(BUILT_IN_SOURCES[name]!));
    return `  ${name}:\n    '${packed.toString('base64')}',\n`;
  });
  writeFileSync(
    new URL(`src/raster/text/built-in/${group}.ts`, ROOT),
    '// Made by scripts/fonts/build.ts. The licences of these glyphs are in public/fonts/LICENSES.txt.\n' +
      `export default {\n${entries.join('')}};\n`,
  );
}

for (const cell of EXTRA_CELLS) {
  const font = readBitmapFont(`misc/b${cell}`);
  for (const script of EXTRA_SCRIPTS) {
    const path = new URL(`public/${extraFontPath(script, cell)}`, ROOT);
    writeFileSync(path, packGlyphs(extraSet(font, script, cell)));
  }
}
