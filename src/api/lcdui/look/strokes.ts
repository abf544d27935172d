// The small symbols of forms and alerts: ticks, arrows and the marks on badges.
import { clamp } from '../../../common/numbers.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import type { Painter } from './painter.ts';

/** The x and y of each point of a line, in hundredths of the square that it is drawn in. */
export type Stroke = readonly number[];

export const STROKES = {
  tick: [27, 53, 43, 69, 74, 34],
  down: [28, 40, 50, 62, 72, 40],
  slash: [34, 66, 66, 34],
  backslash: [34, 34, 66, 66],
  upperBar: [50, 26, 50, 54],
  lowerBar: [50, 46, 50, 74],
  upperDot: [50, 27, 50, 27],
  lowerDot: [50, 73, 50, 73],
  clockHands: [50, 25, 50, 52, 68, 63],
} satisfies Record<string, Stroke>;

/** Half the thickness of a line, in hundredths of its square, and at least in pixels. */
const REACH = 6;
const LEAST_REACH = 0.6;

export function drawStroke(
  painter: Painter,
  points: Stroke,
  square: Rectangle,
  color: number,
): void {
  const scale = square.width / 100;
  const reach = Math.max(LEAST_REACH, REACH * scale);
  painter.shade(square, color, (x, y) => {
    const distance = distanceTo(points, (x - square.x) / scale, (y - square.y) / scale);
    return reach + 0.5 - distance * scale;
  });
}

function distanceTo(points: Stroke, x: number, y: number): number {
  let nearest = Infinity;
  for (let index = 0; index + 2 < points.length; index += 2) {
    const fromX = points[index]!;
    const fromY = points[index + 1]!;
    const dx = points[index + 2]! - fromX;
    const dy = points[index + 3]! - fromY;
    const along = clamp(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    nearest = Math.min(nearest, Math.hypot(x - fromX - along * dx, y - fromY - along * dy));
  }
  return nearest;
}
