// Every texture is computed, so the game has no image files.
import { Image, Random } from 'midlet-gl';
import { Image2D, Texture2D } from 'midlet-gl/m3g';

/** Gives 0xAARRGGBB for a point of a square, whose sides run from 0 to 1. */
type Painter = (u: number, v: number) => number;

/** Each side has an atlas of 4 by 4 cells: the six faces of its die, and then its checker's face. */
const ATLAS_CELLS = 4;
export const PIECE_CELL = 6;
const PIP_RADIUS = 0.105;
const PIP_SPACING = 0.255;
/** The pips of each face, as cells of a 3 by 3 grid. */
const PIPS = [[4], [2, 6], [2, 4, 6], [0, 2, 6, 8], [0, 2, 4, 6, 8], [0, 2, 3, 5, 6, 8]];

export function paintSquare(size: number, painter: Painter): Int32Array {
  return new Int32Array(size * size).map((_, index) =>
    painter(((index % size) + 0.5) / size, (Math.floor(index / size) + 0.5) / size),
  );
}

export function createTexture(pixels: Int32Array): Texture2D {
  const size = Math.sqrt(pixels.length);
  const image = Image.createRGBImage(pixels, size, size, true);
  const texture = new Texture2D(new Image2D(Image2D.RGBA, image));
  texture.setFiltering(Texture2D.FILTER_NEAREST, Texture2D.FILTER_LINEAR);
  return texture;
}

/** Rises smoothly from 0 at `from` to 1 at `to`. */
export function smoothStep(from: number, to: number, value: number): number {
  const t = Math.min(Math.max((value - from) / (to - from), 0), 1);
  return t * t * (3 - 2 * t);
}

export function withAlpha(rgb: number, alpha: number): number {
  return (Math.round(alpha * 255) << 24) | rgb;
}

/** An opaque colour, `amount` of the way from one to another. */
export function mix(from: number, to: number, amount: number): number {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 0xff) * (1 - amount) + ((to >> shift) & 0xff) * amount) << shift;
  return withAlpha(channel(16) | channel(8) | channel(0), 1);
}

/** Where a point of a cell is in the atlas. `x` and `y` run from −0.5 to 0.5, and y is up. */
export function atlasUv(cell: number, x: number, y: number): [u: number, v: number] {
  const column = cell % ATLAS_CELLS;
  const row = Math.floor(cell / ATLAS_CELLS);
  return [(column + 0.5 + x) / ATLAS_CELLS, (row + 0.5 - y) / ATLAS_CELLS];
}

export function createAtlas(white: boolean): Texture2D {
  const [body, pip] = white ? [0xfffaec, 0x201410] : [0x34303c, 0xffffff];
  // A dark checker needs deeper shading to show the same shape.
  const relief = white ? 1 : 2;
  const pixels = paintSquare(256, (u, v) => {
    const cell = Math.floor(u * ATLAS_CELLS) + Math.floor(v * ATLAS_CELLS) * ATLAS_CELLS;
    if (cell > PIECE_CELL) return withAlpha(body, 1);
    const x = ((u * ATLAS_CELLS) % 1) - 0.5;
    const y = ((v * ATLAS_CELLS) % 1) - 0.5;
    if (cell === PIECE_CELL) return mix(0xffffff, 0x000000, pieceShade(x, y) * relief);
    return mix(body, pip, pipCover(PIPS[cell]!, x, y));
  });
  return createTexture(pixels);
}

export function createWood(): Texture2D {
  const random = new Random(3);
  const size = 128;
  const fibres = Array.from({ length: size }, () => random.nextDouble());
  const pixels = paintSquare(size, (u, v) => {
    const across = v + 0.02 * Math.sin(2 * Math.PI * (u + v)) + 0.006 * Math.sin(6 * Math.PI * u);
    const rings = 0.5 + 0.5 * Math.sin(2 * Math.PI * 7 * across);
    const fibre = fibres[Math.floor((1 + across) * size) % size]!;
    return mix(0x64381c, 0x9c6434, 0.35 * rings + 0.55 * fibre + 0.1 * random.nextDouble());
  });
  return createTexture(pixels);
}

/** A fine, pale weave, to be tinted by the colours of the vertices. */
export function createFelt(): Texture2D {
  const random = new Random(5);
  return createTexture(paintSquare(64, () => mix(0xe4e4e4, 0xffffff, random.nextDouble())));
}

/** A ring with a glow, which fits round a checker that is half as wide as the texture. */
export function createRing(color: number): Texture2D {
  const pixels = paintSquare(64, (u, v) => {
    const distance = Math.abs(Math.hypot(u - 0.5, v - 0.5) - 0.255);
    const line = smoothStep(0.05, 0.02, distance);
    return withAlpha(color, Math.max(line, 0.4 * smoothStep(0.15, 0, distance)));
  });
  return createTexture(pixels);
}

function pipCover(pips: readonly number[], x: number, y: number): number {
  const nearest = (value: number): number => Math.sign(Math.round(value / PIP_SPACING));
  const column = nearest(x);
  const row = nearest(y);
  if (!pips.includes(3 * (row + 1) + column + 1)) return 0;
  const distance = Math.hypot(x - column * PIP_SPACING, y - row * PIP_SPACING);
  return smoothStep(PIP_RADIUS + 0.015, PIP_RADIUS - 0.015, distance);
}

/** A turned face: a hollow whose lip shades it from the upper left, inside a darker edge. */
function pieceShade(x: number, y: number): number {
  const radius = Math.hypot(x, y);
  const towardsLight = -(x + y) / (radius * Math.SQRT2);
  const lip = smoothStep(0.09, 0, Math.abs(radius - 0.28));
  return lip * (0.2 + 0.18 * towardsLight) + 0.2 * smoothStep(0.42, 0.5, radius);
}
