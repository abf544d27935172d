// Ellipses, arcs and rounded rectangles. A fill takes the pixels whose centres are inside the shape.
// An outline is the border of that fill grown by a pixel to the right and down, so the two never
// leave a gap between them, as MIDP demands.
import { type Brush, fillSpan, plot, strokes } from './brush.ts';
import type { Rectangle } from './surface.ts';

/** A rectangle whose corners are quarters of an ellipse with these diameters. */
export interface RoundedBox extends Rectangle {
  arcWidth: number;
  arcHeight: number;
}

/** Degrees, anticlockwise from three o'clock, as if the box were square. */
export interface Arc {
  start: number;
  extent: number;
}

/** Whether a point, given from the centre in units of the box with y upwards, is in an arc. */
type Sector = (x: number, y: number) => boolean;

/**
 * A symmetric fill and a thin symmetric outline cannot meet at the lower right. Up to this diameter
 * the outline thickens there; above it, where that would show more, the fill swells by a pixel.
 */
const SMALL_DIAMETER = 16;
/** Lets points on the radius of an arc count as inside, although sines are not exact. */
const TOLERANCE = 1e-12;

export function fillRounded(brush: Brush, box: RoundedBox, arc?: Arc): void {
  if (box.width <= 0 || box.height <= 0 || arc?.extent === 0) return;
  const sector = sectorOf(arc);
  const bottom = Math.min(box.y + box.height, brush.bottom);

  for (let y = Math.max(box.y, brush.top); y < bottom; y++) {
    const row = y - box.y;
    const left = box.x + inset(box, row);
    const right = box.x + fillEnd(box, row);
    if (sector === undefined) {
      fillSpan(brush, left, right, y);
      continue;
    }
    const up = 0.5 - (row + 0.5) / box.height;
    for (let x = Math.max(left, brush.left); x < Math.min(right, brush.right); x++) {
      if (sector((x - box.x + 0.5) / box.width - 0.5, up)) plot(brush, x, y);
    }
  }
}

export function drawRounded(brush: Brush, box: RoundedBox, arc?: Arc): void {
  if (box.width < 0 || box.height < 0 || arc?.extent === 0) return;
  const sector = sectorOf(arc);
  const stroke = (start: number, end: number, row: number): void => {
    const up = box.height === 0 ? 0 : 0.5 - row / box.height;
    const last = Math.min(end, brush.right - box.x);
    for (let column = Math.max(start, brush.left - box.x); column < last; column++) {
      const across = box.width === 0 ? 0 : column / box.width - 0.5;
      if (sector?.(across, up) === false) continue;
      const step = Math.abs(across) > Math.abs(up) ? row : column;
      if (strokes(brush, step)) plot(brush, box.x + column, box.y + row);
    }
  };

  const lastRow = Math.min(box.height, brush.bottom - 1 - box.y);
  for (let row = Math.max(0, brush.top - box.y); row <= lastRow; row++) {
    const start = outlineInset(box, row);
    const end = box.width + 1 - start;
    if (row === 0 || row === box.height) {
      stroke(start, end, row);
      continue;
    }
    const holeStart = Math.max(start + 1, outlineInset(box, row - 1), outlineInset(box, row + 1));
    const holeEnd = Math.min(box.width + 1 - holeStart, fillEnd(box, row));
    stroke(start, holeStart, row);
    stroke(Math.max(holeStart, holeEnd), end, row);
  }
}

/** How many pixels the corner takes from the start of a row of the fill. */
function inset(box: RoundedBox, row: number): number {
  const radiusX = Math.min(Math.abs(box.arcWidth), box.width) / 2;
  const radiusY = Math.min(Math.abs(box.arcHeight), box.height) / 2;
  const fromMiddle = radiusY - Math.min(row, box.height - 1 - row) - 0.5;
  // However flat the shape, its middle rows are whole and no row is empty.
  if (fromMiddle <= 0 || Math.abs(2 * row + 1 - box.height) <= 1) return 0;
  const exact = radiusX * (1 - Math.sqrt(1 - (fromMiddle / radiusY) ** 2));
  return Math.max(0, Math.min(Math.round(exact), Math.floor((box.width - 1) / 2)));
}

function fillEnd(box: RoundedBox, row: number): number {
  const end = box.width - inset(box, row);
  const isSmall = Math.min(Math.abs(box.arcWidth), Math.abs(box.arcHeight)) <= SMALL_DIAMETER;
  if (isSmall || 2 * row < box.height) return end;
  return Math.min(end + 1, box.width - outlineInset(box, row));
}

function outlineInset(box: RoundedBox, row: number): number {
  if (box.height === 0) return 0;
  return Math.min(inset(box, Math.max(row - 1, 0)), inset(box, Math.min(row, box.height - 1)));
}

/** Nothing for a full turn. */
function sectorOf(arc: Arc | undefined): Sector | undefined {
  if (arc === undefined || Math.abs(arc.extent) >= 360) return undefined;
  const first = (((arc.start % 360) + Math.min(arc.extent, 0)) * Math.PI) / 180;
  const last = first + (Math.abs(arc.extent) * Math.PI) / 180;
  const [firstX, firstY] = [Math.cos(first), Math.sin(first)];
  const [lastX, lastY] = [Math.cos(last), Math.sin(last)];
  const isWide = Math.abs(arc.extent) > 180;

  return (x, y) => {
    const afterFirst = firstX * y - firstY * x >= -TOLERANCE;
    const beforeLast = x * lastY - y * lastX >= -TOLERANCE;
    return isWide ? afterFirst || beforeLast : afterFirst && beforeLast;
  };
}
