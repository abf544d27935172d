// A filled shape includes its edges as `drawLine` draws them, and paints no pixel twice.
import { type Brush, fillSpan } from './brush.ts';
import { drawLine, includeLine, type Run } from './lines.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

const run: Run = { left: 0, right: 0 };

export function fillTriangle(
  brush: Brush,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  x3: number,
  y3: number,
): void {
  const bottom = Math.min(Math.max(y1, y2, y3) + 1, brush.bottom);
  for (let y = Math.max(Math.min(y1, y2, y3), brush.top); y < bottom; y++) {
    emptyRun(brush);
    includeLine(run, y, x1, y1, x2, y2);
    includeLine(run, y, x2, y2, x3, y3);
    includeLine(run, y, x3, y3, x1, y1);
    fillSpan(brush, run.left, run.right, y);
  }
}

/** Fills by the even-odd rule. */
export function fillPolygon(brush: Brush, points: readonly Point[]): void {
  if (hasOneRunInEachRow(points)) fillBetweenEdges(brush, points);
  else paintRows(brush, points, (y) => [...edgeRuns(brush, points, y), ...innerRuns(points, y)]);
}

/** True of an outline that goes down once and up once, as every convex one does. */
function hasOneRunInEachRow(points: readonly Point[]): boolean {
  let turns = 0;
  let direction = 0;
  forEachEdge(points, (from, to) => {
    const next = Math.sign(to.y - from.y) || direction;
    if (next === -direction && next !== 0) turns += 1;
    direction = next;
  });
  return turns <= 2;
}

function fillBetweenEdges(brush: Brush, points: readonly Point[]): void {
  const { top, bottom } = rowsOf(brush, points);
  for (let y = top; y < bottom; y++) {
    emptyRun(brush);
    let from = points[points.length - 1]!;
    for (const to of points) {
      includeLine(run, y, from.x, from.y, to.x, to.y);
      from = to;
    }
    fillSpan(brush, run.left, run.right, y);
  }
}

export function drawPolygon(brush: Brush, points: readonly Point[]): void {
  if (brush.dotted) forEachEdge(points, (from, to) => drawLine(brush, from.x, from.y, to.x, to.y));
  else paintRows(brush, points, (y) => edgeRuns(brush, points, y));
}

/** The rows of the clip that the points reach. */
function rowsOf(brush: Brush, points: readonly Point[]): { top: number; bottom: number } {
  const top = points.reduce((least, point) => Math.min(least, point.y), brush.bottom);
  const bottom = points.reduce((most, point) => Math.max(most, point.y + 1), brush.top);
  return { top: Math.max(top, brush.top), bottom: Math.min(bottom, brush.bottom) };
}

function paintRows(brush: Brush, points: readonly Point[], runsOf: (y: number) => Run[]): void {
  const { top, bottom } = rowsOf(brush, points);
  for (let y = top; y < bottom; y++) {
    let painted = brush.left;
    for (const { left, right } of runsOf(y).sort((a, b) => a.left - b.left)) {
      fillSpan(brush, Math.max(left, painted), right, y);
      painted = Math.max(painted, right);
    }
  }
}

function edgeRuns(brush: Brush, points: readonly Point[], y: number): Run[] {
  const runs: Run[] = [];
  forEachEdge(points, (from, to) => {
    emptyRun(brush);
    includeLine(run, y, from.x, from.y, to.x, to.y);
    if (run.left < run.right) runs.push({ ...run });
  });
  return runs;
}

function innerRuns(points: readonly Point[], y: number): Run[] {
  const crossings: number[] = [];
  forEachEdge(points, (from, to) => {
    if (from.y <= y === to.y <= y) return;
    crossings.push(from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y));
  });
  crossings.sort((a, b) => a - b);

  const runs: Run[] = [];
  for (let index = 0; index < crossings.length; index += 2) {
    runs.push({ left: Math.ceil(crossings[index]!), right: Math.floor(crossings[index + 1]!) + 1 });
  }
  return runs;
}

function forEachEdge(points: readonly Point[], visit: (from: Point, to: Point) => void): void {
  points.forEach((point, index) => visit(point, points[(index + 1) % points.length]!));
}

function emptyRun(brush: Brush): void {
  run.left = brush.right;
  run.right = brush.left;
}
