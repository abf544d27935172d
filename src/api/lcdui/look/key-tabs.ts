// The labels of the soft keys, floating in the corners of a canvas that has the whole screen.
import type { KeyName } from '../../../device/keys.ts';
import type { Rectangle, Surface } from '../../../raster/surface.ts';
import { bottomOf, rectangle } from '../geometry.ts';
import type { KeyLabels } from './chrome.ts';
import { ALIGN, type Painter } from './painter.ts';
import { COLORS } from './theme.ts';

export interface KeyTab {
  readonly key: KeyName;
  readonly area: Rectangle;
}

const TAB_ALPHA = 0xc0;

/** Until the time `clearUntil`, a tab that would cover any detail is left out. Returns the rest. */
export function drawKeyTabs(painter: Painter, labels: KeyLabels, clearUntil: number): KeyTab[] {
  const tabs: KeyTab[] = [];
  for (const [key, label] of [
    ['SOFT1', labels.left],
    ['SOFT2', labels.right],
  ] as const) {
    if (label === '') continue;
    const { bounds, theme } = painter;
    const width = Math.min(
      theme.labelFont.stringWidth(label) + 2 * theme.gap + 2,
      bounds.width >> 1,
    );
    const height = theme.labelFont.getHeight() + theme.gap;
    const area = rectangle(
      key === 'SOFT1' ? 0 : bounds.width - width,
      bounds.height - height,
      width,
      height,
    );
    if (painter.time < clearUntil && !isPlain(painter.surface, area)) {
      painter.drawAgainAt(clearUntil);
      continue;
    }
    painter.fill(area, COLORS.bar, TAB_ALPHA);
    painter.label(label, area, COLORS.onBar, theme.labelFont, ALIGN.center);
    tabs.push({ key, area });
  }
  return tabs;
}

/** 3D that is still on the GPU counts as plain, rather than be read back. */
function isPlain({ pixels, width }: Surface, area: Rectangle): boolean {
  const color = pixels[area.y * width + area.x];
  for (let y = area.y; y < bottomOf(area); y++) {
    const start = y * width + area.x;
    if (pixels.subarray(start, start + area.width).some((pixel) => pixel !== color)) return false;
  }
  return true;
}
