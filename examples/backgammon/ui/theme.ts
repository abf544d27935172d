import { Font, Graphics, Image } from 'midlet-gl';

export const COLORS = {
  panel: 0x241a14,
  raised: 0x43311f,
  border: 0x8a6236,
  gold: 0xf0c050,
  onGold: 0x241608,
  text: 0xf6ead2,
  muted: 0xb09c80,
  disabled: 0x62523f,
} as const;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const CORNER = 8;
const VEIL_TILE = 64;
const VEIL_COLOR = 0x88100a06;

export function boldFont(size: number = Font.SIZE_SMALL): Font {
  return Font.getFont(Font.FACE_PROPORTIONAL, Font.STYLE_BOLD, size);
}

export function plainFont(): Font {
  return Font.getFont(Font.FACE_PROPORTIONAL, Font.STYLE_PLAIN, Font.SIZE_SMALL);
}

export function contains({ x, y, width, height }: Box, pointX: number, pointY: number): boolean {
  return pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
}

export function inset({ x, y, width, height }: Box, across: number, down = across): Box {
  return { x: x + across, y: y + down, width: width - 2 * across, height: height - 2 * down };
}

export function fillBox(g: Graphics, { x, y, width, height }: Box, color: number): void {
  g.setColor(color);
  g.fillRoundRect(x, y, width, height, CORNER, CORNER);
}

export function drawPanel(g: Graphics, box: Box): void {
  fillBox(g, box, COLORS.border);
  fillBox(g, inset(box, 1), COLORS.panel);
}

/** One line in the current font, half way down a box. `align` is `LEFT`, `HCENTER` or `RIGHT`. */
export function drawText(
  g: Graphics,
  text: string,
  box: Box,
  color: number,
  align: number = Graphics.HCENTER,
): void {
  let { x } = box;
  if (align === Graphics.HCENTER) x += box.width >> 1;
  if (align === Graphics.RIGHT) x += box.width;
  g.setColor(color);
  g.drawString(
    text,
    x,
    box.y + ((box.height - g.getFont().getHeight()) >> 1),
    Graphics.TOP | align,
  );
}

/** Darkens the screen. MIDP has no translucent colours, but it has translucent images. */
export function drawVeil(g: Graphics, width: number, height: number): void {
  const pixels = new Int32Array(VEIL_TILE * VEIL_TILE).fill(VEIL_COLOR);
  const tile = Image.createRGBImage(pixels, VEIL_TILE, VEIL_TILE, true);
  for (let y = 0; y < height; y += VEIL_TILE) {
    for (let x = 0; x < width; x += VEIL_TILE) g.drawImage(tile, x, y, 0);
  }
}

export function wrap(text: string, font: Font, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && font.stringWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
