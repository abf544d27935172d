import { Font, Graphics } from 'midlet-gl';
import type { Controls, Key } from './controls.ts';
import {
  boldFont,
  type Box,
  COLORS,
  contains,
  drawPanel,
  drawText,
  drawVeil,
  fillBox,
  inset,
  plainFont,
  wrap,
} from './theme.ts';

const PADDING = 8;
/** In heights of a line of text. */
const PANEL_WIDTH = 11;
const ROW_HEIGHT = 1.5;

export interface MenuItem {
  readonly label: string;
  /** Shown on the right, for a setting. */
  readonly value?: () => string;
  readonly select: () => void;
}

export interface MenuContent {
  readonly title: string;
  readonly note?: string;
  readonly items: readonly MenuItem[];
  /** What the right soft key does, or a touch outside the panel. */
  readonly back?: () => void;
}

/** A panel of choices over the darkened board. */
export class Menu implements Controls {
  private readonly content: MenuContent;
  private focus = 0;
  private panel: Box = { x: 0, y: 0, width: 0, height: 0 };
  private rows: Box[] = [];
  /** The touch that opened the menu must not choose from it when it lifts. */
  private isTouched = false;

  constructor(content: MenuContent) {
    this.content = content;
  }

  key(key: Key): void {
    const { items, back } = this.content;
    const item = items[this.focus]!;
    if (key === 'up') this.focus = (this.focus + items.length - 1) % items.length;
    else if (key === 'down') this.focus = (this.focus + 1) % items.length;
    else if (key === 'back') back?.();
    else if (key === 'fire' || key === 'menu' || item.value !== undefined) item.select();
  }

  press(x: number, y: number): void {
    this.isTouched = true;
    this.drag(x, y);
  }

  drag(x: number, y: number): void {
    const index = this.rows.findIndex((row) => contains(row, x, y));
    if (this.isTouched && index >= 0) this.focus = index;
  }

  release(x: number, y: number): void {
    if (!this.isTouched) return;
    this.isTouched = false;
    if (!contains(this.panel, x, y)) this.content.back?.();
    else if (contains(this.rows[this.focus]!, x, y)) this.content.items[this.focus]!.select();
  }

  paint(g: Graphics, screenWidth: number, screenHeight: number): void {
    const { title, note, items } = this.content;
    const lineHeight = boldFont(Font.SIZE_MEDIUM).getHeight();
    const noteHeight = plainFont().getHeight();
    const width = Math.min(PANEL_WIDTH * lineHeight, screenWidth - PADDING);
    const lines = note === undefined ? [] : wrap(note, plainFont(), width - 2 * PADDING);
    const titleHeight = 2 * lineHeight;
    const headHeight = titleHeight + lines.length * noteHeight + PADDING;
    const room = (screenHeight - headHeight - 2 * PADDING) / items.length;
    const rowHeight = Math.floor(Math.min(ROW_HEIGHT * lineHeight, room));
    const height = headHeight + items.length * rowHeight + PADDING;
    const x = (screenWidth - width) >> 1;
    const y = (screenHeight - height) >> 1;
    const strip = (top: number, size: number): Box =>
      inset({ x, y: y + top, width, height: size }, PADDING, 0);
    this.panel = { x, y, width, height };
    this.rows = items.map((_, index) => strip(headHeight + index * rowHeight, rowHeight));

    drawVeil(g, screenWidth, screenHeight);
    drawPanel(g, this.panel);
    g.setFont(boldFont(Font.SIZE_LARGE));
    drawText(g, title, strip(2, titleHeight), COLORS.gold);
    g.setFont(plainFont());
    lines.forEach((line, index) => {
      drawText(g, line, strip(titleHeight + index * noteHeight, noteHeight), COLORS.muted);
    });
    if (note === undefined) fillBox(g, strip(titleHeight, 1), COLORS.border);
    g.setFont(boldFont(Font.SIZE_MEDIUM));
    items.forEach((item, index) => drawItem(g, item, this.rows[index]!, index === this.focus));
  }
}

function drawItem(g: Graphics, { label, value }: MenuItem, row: Box, hasFocus: boolean): void {
  if (hasFocus) fillBox(g, inset(row, 0, 1), COLORS.gold);
  const color = hasFocus ? COLORS.onGold : COLORS.text;
  if (value === undefined) return drawText(g, label, row, color);
  const text = inset(row, PADDING, 0);
  drawText(g, label, text, color, Graphics.LEFT);
  drawText(g, value(), text, hasFocus ? color : COLORS.gold, Graphics.RIGHT);
}
