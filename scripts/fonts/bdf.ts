import { execFileSync, spawnSync } from 'node:child_process';

export interface BdfGlyph {
  readonly advance: number;
  readonly left: number;
  /** From the baseline up to the top of the first row. */
  readonly top: number;
  /** The leftmost pixel is the highest of 32 bits. */
  readonly rows: readonly number[];
}

export type BdfFont = ReadonlyMap<number, BdfGlyph>;

const MAX_OUTPUT = 1 << 26;

/** One of the X11 bitmap fonts, by its path among them. */
export function readBitmapFont(name: string): BdfFont {
  const path = `/usr/share/fonts/X11/${name}.pcf.gz`;
  return parseBdf(execFileSync('pcf2bdf', [path], { encoding: 'latin1', maxBuffer: MAX_OUTPUT }));
}

/** An outline font, drawn in black and white with the hints that its designer made for that. */
export function renderOutlineFont(path: string, pixels: number): BdfFont {
  // The tool's exit status is not 0 even when all went well.
  const { stdout } = spawnSync('otf2bdf', ['-r', '72', '-p', String(pixels), path], {
    encoding: 'latin1',
    maxBuffer: MAX_OUTPUT,
    env: { ...process.env, FREETYPE_PROPERTIES: 'truetype:interpreter-version=35' },
  });
  if (!stdout?.includes('ENDFONT')) throw new Error(`otf2bdf could not render ${path}.`);
  return parseBdf(stdout);
}

function parseBdf(text: string): BdfFont {
  const glyphs = new Map<number, BdfGlyph>();
  for (const entry of text.split('STARTCHAR').slice(1)) {
    const numbers = (keyword: string): number[] =>
      new RegExp(`^${keyword} (.*)$`, 'm').exec(entry)![1]!.split(' ').map(Number);
    const [, height = 0, left = 0, bottom = 0] = numbers('BBX');
    const lines = entry.split('BITMAP\n')[1]!.split('\n').slice(0, height);
    const rows = lines.map((line) => parseInt(line.padEnd(8, '0').slice(0, 8), 16));
    const advance = numbers('DWIDTH')[0]!;
    glyphs.set(numbers('ENCODING')[0]!, { advance, left, top: bottom + height, rows });
  }
  return glyphs;
}
