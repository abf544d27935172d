// Small pictures as text, a character for each pixel, for tests of drawing.
import type { Graphics } from '../api/graphics/graphics.ts';
import { Image } from '../api/graphics/image.ts';

const COLORS = new Map([
  [' ', 0x00000000],
  ['.', 0xffffffff],
  ['#', 0xff000000],
  ['A', 0xffff0000],
  ['B', 0xff00ff00],
  ['C', 0xff0000ff],
  ['D', 0xffffff00],
  ['E', 0xffff00ff],
  ['F', 0xff00ffff],
]);
const CHARACTERS = new Map([...COLORS].map(([character, color]) => [color, character]));

/** Rows are parted by slashes. A space is transparent, a dot white and a hash black. */
export function imageOfArt(art: string): Image {
  const rows = art.split('/');
  const pixels = Uint32Array.from(rows.join(''), (character) => COLORS.get(character)!);
  return Image.createRGBImage(pixels, rows[0]!.length, rows.length, true);
}

export function pixelsOf(image: Image): number[] {
  return [...image.surface.readPixels()];
}

export function artOf(image: Image): string {
  const art = pixelsOf(image).map((color) => CHARACTERS.get(color) ?? '?');
  const row = new RegExp(`.{${image.getWidth()}}`, 'g');
  return art.join('').match(row)!.join('/');
}

/** A white image after `draw`. */
export function drawn(width: number, height: number, draw: (graphics: Graphics) => void): Image {
  const image = Image.createImage(width, height);
  draw(image.getGraphics());
  return image;
}

export function drawnArt(...args: Parameters<typeof drawn>): string {
  return artOf(drawn(...args));
}
