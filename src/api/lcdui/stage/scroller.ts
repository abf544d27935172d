import { clamp } from '../../../common/numbers.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { bottomOf, rectangle, rightOf } from '../geometry.ts';
import type { Painter } from '../look/painter.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import type { Phase } from './input-target.ts';

/** A window onto content that may be taller than it. */
export class Scroller {
  offset = 0;
  /** Where the window is on the screen. */
  viewport = rectangle(0, 0, 0, 0);
  private contentHeight = 0;
  private touch: { y: number; offset: number; isDrag: boolean } | undefined = undefined;

  get canScroll(): boolean {
    return this.contentHeight > this.viewport.height;
  }

  /** The part of the content that shows. */
  get visible(): Rectangle {
    return { ...this.viewport, y: this.offset };
  }

  /** What to add to a y of the content to get one of the screen. */
  get shift(): number {
    return this.viewport.y - this.offset;
  }

  fit(viewport: Rectangle, contentHeight: number): void {
    this.viewport = viewport;
    this.contentHeight = contentHeight;
    this.scrollBy(0);
  }

  /** Returns whether it moved. */
  scrollBy(distance: number): boolean {
    const before = this.offset;
    this.offset = clamp(before + distance, 0, this.contentHeight - this.viewport.height);
    return this.offset !== before;
  }

  /** Scrolls as little as shows all of an area, or fills the window with it. */
  reveal(area: Rectangle): void {
    const atTop = area.y;
    const atBottom = bottomOf(area) - this.viewport.height;
    const offset = clamp(this.offset, Math.min(atTop, atBottom), Math.max(atTop, atBottom));
    this.scrollBy(offset - this.offset);
  }

  /** Follows a finger. Returns true when it lifts without having dragged. */
  follow(phase: Phase, y: number): boolean {
    if (phase === 'down') this.touch = { y, offset: this.offset, isDrag: false };
    const { touch } = this;
    if (touch === undefined) return false;
    touch.isDrag ||= Math.abs(y - touch.y) > currentTheme().lineHeight / 2;
    if (touch.isDrag) this.scrollBy(touch.offset + touch.y - y - this.offset);
    if (phase === 'up') this.touch = undefined;
    return phase === 'up' && !touch.isDrag;
  }

  drawBar(painter: Painter): void {
    if (!this.canScroll) return;
    const { viewport, contentHeight } = this;
    const { gap, lineHeight } = painter.theme;
    const width = Math.ceil(gap / 2) + 1;
    const track = viewport.height - 2;
    const length = clamp(Math.round((track * viewport.height) / contentHeight), lineHeight, track);
    const start = Math.round(((track - length) * this.offset) / (contentHeight - viewport.height));
    const x = rightOf(viewport) - width - (gap > 2 ? 1 : 0);
    painter.box(rectangle(x, viewport.y + 1 + start, width, length), COLORS.line, width / 2);
  }
}
