// The bars around an app's content: title, ticker and the labels of the soft keys.
import { currentDevice } from '../../../device/current-device.ts';
import type { KeyName } from '../../../device/keys.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { contains, inset, type Point, rectangle } from '../geometry.ts';
import { ALIGN, type Painter } from './painter.ts';
import { displayed } from './text-layout.ts';
import { COLORS, currentTheme } from './theme.ts';

export interface KeyLabels {
  readonly left: string;
  /** Shown only where the other two leave room for it. */
  readonly middle: string;
  readonly right: string;
}

/** The time in which a ticker moves by the height of its letters. */
const TICKER_PACE_MS = 300;
/** The share of the bar, in its middle, where a touch is the select key. */
const SELECT_SHARE = 0.24;

/** `note` is a word at the right end, such as the mode of text entry. */
export function drawTitleBar(painter: Painter, title: string, note: string): void {
  const { barHeight, margin, boldFont, smallFont } = painter.theme;
  const bar = { ...painter.bounds, height: barHeight };
  const inner = inset(bar, margin, 0);
  painter.fill(bar, COLORS.bar);
  painter.label(note, inner, COLORS.mutedOnBar, smallFont, ALIGN.right);
  if (note !== '') inner.width -= smallFont.stringWidth(note) + margin;
  painter.label(title, inner, COLORS.onBar, boldFont);
}

export function drawTicker(painter: Painter, text: string, y: number): void {
  const { tickerHeight, smallFont } = painter.theme;
  const band = { ...painter.bounds, y, height: tickerHeight };
  painter.fill(band, COLORS.tint);
  const line = displayed(text).replaceAll('\n', ' ');
  if (line.trim() === '') return;

  const width = smallFont.stringWidth(line);
  const travelled = Math.floor((painter.animate() / TICKER_PACE_MS) * smallFont.getHeight());
  // It enters again when half of the band is empty, so that there is always something to read.
  const period = width + (band.width >> 1);
  for (let x = (band.width >> 1) - (travelled % period); x < band.width; x += period) {
    painter.label(line, { ...band, x, width }, COLORS.ink, smallFont);
  }
}

function keyBarArea(): Rectangle {
  const { width, height } = currentDevice().screen;
  const { barHeight } = currentTheme();
  return rectangle(0, height - barHeight, width, barHeight);
}

export function drawKeyBar(painter: Painter, { left, middle, right }: KeyLabels): void {
  const { margin, boldFont, smallFont } = painter.theme;
  const inner = inset(keyBarArea(), margin, 0);
  const room = inner.width - margin;
  const fitsInBold = boldFont.stringWidth(left + right) <= room;
  const font = fitsInBold ? boldFont : smallFont;
  const [leftWidth, rightWidth] = [font.stringWidth(left), font.stringWidth(right)];
  const leftRoom = room - Math.min(rightWidth, room >> 1);
  const rightRoom = room - Math.min(leftWidth, leftRoom);

  painter.fill(keyBarArea(), COLORS.bar);
  painter.label(left, { ...inner, width: leftRoom }, COLORS.onBar, font);
  const rightArea = { ...inner, x: inner.x + inner.width - rightRoom, width: rightRoom };
  painter.label(right, rightArea, COLORS.onBar, font, ALIGN.right);
  const between = inset(inner, Math.max(leftWidth, rightWidth) + margin, 0);
  if (between.width >= Math.min(smallFont.stringWidth(middle), inner.width / 3)) {
    painter.label(middle, between, COLORS.mutedOnBar, smallFont, ALIGN.center);
  }
}

export function keyOnBar(point: Point): KeyName | undefined {
  const bar = keyBarArea();
  if (!contains(bar, point)) return undefined;
  if (Math.abs(point.x / bar.width - 0.5) < SELECT_SHARE / 2) return 'FIRE';
  return point.x < bar.width / 2 ? 'SOFT1' : 'SOFT2';
}
