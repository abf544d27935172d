import type { Rectangle } from '../../../raster/surface.ts';
import { once } from '../../../vm/runtime/replay.ts';
import { bottomOf, inset } from '../geometry.ts';
import { currentTheme } from '../look/theme.ts';
import type { ItemPane } from './item-pane.ts';
import type { Direction } from './widget.ts';

/** The share of the window that one press of a key scrolls, where there is nothing to focus. */
const SCROLL_STEP = 0.4;

/** With the space that should show around something in focus. */
export function padded(area: Rectangle): Rectangle {
  return inset(area, 0, -currentTheme().gap);
}

/** An arrow key: moves inside the focused widget, or on to the next, or scrolls. May be replayed. */
export function moveFocus(pane: ItemPane, direction: Direction): void {
  const moved = once(() => {
    const widget = once(() => {
      const { focused, scroller } = pane;
      const isInReach = focused && (focused.fillsPane || overlap(focused.area, scroller.visible));
      return isInReach ? focused : undefined;
    });
    return widget?.move?.(direction) ? widget : undefined;
  });
  if (moved !== undefined) pane.reveal(moved);
  else if (direction === 'UP' || direction === 'DOWN') moveVertically(pane.layOut(), direction);
  else moveAlongRow(pane.layOut(), direction);
}

function overlap(a: Rectangle, b: Rectangle): boolean {
  return a.y < bottomOf(b) && b.y < bottomOf(a);
}

/** The focusable widgets beyond the focus, nearest first. */
function candidates({ widgets, focused }: ItemPane, isForward: boolean): ItemPane['widgets'] {
  const ordered = isForward ? widgets : widgets.toReversed();
  const start = focused === undefined ? 0 : ordered.indexOf(focused) + 1;
  return ordered.slice(start).filter((widget) => widget.isFocusable);
}

function moveAlongRow(pane: ItemPane, direction: Direction): void {
  const [next] = candidates(pane, direction === 'RIGHT');
  if (next === undefined || !overlap(next.area, pane.focused!.area)) return;
  pane.focus(next, direction);
  pane.reveal(next);
}

/** The focus never jumps over text that has not been in view. */
function moveVertically(pane: ItemPane, direction: 'UP' | 'DOWN'): void {
  const isDown = direction === 'DOWN';
  const { scroller } = pane;
  const { lineHeight } = currentTheme();
  const { visible } = scroller;
  const lines = Math.max(1, Math.floor((visible.height * SCROLL_STEP) / lineHeight));
  const step = (isDown ? lines : -lines) * lineHeight;
  const reach = rectangleReaching(visible, step);

  const area = pane.focused?.focusArea();
  const hasMore = area && (isDown ? bottomOf(area) > bottomOf(visible) : area.y < visible.y);
  const next = candidates(pane, isDown).find((widget) => overlap(widget.area, reach));
  if (next !== undefined && !hasMore) {
    pane.focus(next, direction);
    pane.reveal(next);
  } else if (scroller.scrollBy(step)) {
    pane.changed();
  }
}

function rectangleReaching(area: Rectangle, step: number): Rectangle {
  return { ...area, y: area.y + Math.min(0, step), height: area.height + Math.abs(step) };
}
