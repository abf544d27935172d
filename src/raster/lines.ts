// A line has one pixel at each step along its longer axis: the one nearest to the ideal line. Each
// is computed on its own, so the clip never moves a pixel and hidden parts cost nothing.
import { type Brush, fillRect, plot, strokes } from './brush.ts';

/** The pixels of one row, from `left` up to but not including `right`. */
export interface Run {
  left: number;
  right: number;
}

export function drawLine(brush: Brush, x1: number, y1: number, x2: number, y2: number): void {
  if (y1 > y2) return drawLine(brush, x2, y2, x1, y1);
  const width = Math.abs(x2 - x1);
  const height = y2 - y1;
  if (!brush.dotted && (width === 0 || height === 0)) {
    return fillRect(brush, Math.min(x1, x2), y1, width + 1, height + 1);
  }

  const direction = x2 < x1 ? -1 : 1;
  if (height >= width) {
    const last = Math.min(height, brush.bottom - 1 - y1);
    for (let step = Math.max(0, brush.top - y1); step <= last; step++) {
      const x = x1 + direction * nearest(step, width, height);
      if (strokes(brush, step)) plot(brush, x, y1 + step);
    }
  } else {
    const end = Math.min(Math.max(x1, x2) + 1, brush.right);
    for (let x = Math.max(Math.min(x1, x2), brush.left); x < end; x++) {
      const step = Math.abs(x - x1);
      if (strokes(brush, step)) plot(brush, x, y1 + nearest(step, height, width));
    }
  }
}

/** The outline of `width + 1` by `height + 1` pixels. No pixel is painted twice. */
export function drawRect(brush: Brush, x: number, y: number, width: number, height: number): void {
  if (width < 0 || height < 0) return;
  drawLine(brush, x, y, x + width, y);
  if (height > 0) drawLine(brush, x, y + height, x + width, y + height);
  if (height < 2) return;
  drawLine(brush, x, y + 1, x, y + height - 1);
  if (width > 0) drawLine(brush, x + width, y + 1, x + width, y + height - 1);
}

/** Widens `run` to hold the pixels that `drawLine` gives the same line on row `y`. */
export function includeLine(
  run: Run,
  y: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
): void {
  const row = y - Math.min(y1, y2);
  const height = Math.abs(y2 - y1);
  if (row < 0 || row > height) return;

  const width = Math.abs(x2 - x1);
  let first = 0;
  let last = width;
  if (height >= width) {
    first = last = nearest(row, width, height);
  } else {
    if (row > 0) first = Math.ceil(((2 * row - 1) * width) / (2 * height));
    if (row < height) last = Math.ceil(((2 * row + 1) * width) / (2 * height)) - 1;
  }

  const start = y1 > y2 ? x2 : x1;
  const goesRight = start === Math.min(x1, x2);
  run.left = Math.min(run.left, goesRight ? start + first : start - last);
  run.right = Math.max(run.right, (goesRight ? start + last : start - first) + 1);
}

/** How far a line has moved along its shorter axis after some steps along its longer one. */
function nearest(step: number, shorter: number, longer: number): number {
  return step === 0 ? 0 : Math.floor((2 * step * shorter + longer) / (2 * longer));
}
