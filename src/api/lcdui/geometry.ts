import type { Rectangle } from '../../raster/surface.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export function rectangle(x: number, y: number, width: number, height: number): Rectangle {
  return { x, y, width, height };
}

export function bottomOf(area: Rectangle): number {
  return area.y + area.height;
}

export function rightOf(area: Rectangle): number {
  return area.x + area.width;
}

export function inset(area: Rectangle, dx: number, dy = dx): Rectangle {
  return rectangle(area.x + dx, area.y + dy, area.width - 2 * dx, area.height - 2 * dy);
}

export function contains(area: Rectangle, { x, y }: Point): boolean {
  return x >= area.x && x < rightOf(area) && y >= area.y && y < bottomOf(area);
}

export function intersection(a: Rectangle, b: Rectangle): Rectangle | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(rightOf(a), rightOf(b)) - x;
  const height = Math.min(bottomOf(a), bottomOf(b)) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** The least rectangle that holds both. */
export function union(a: Rectangle | undefined, b: Rectangle): Rectangle {
  if (a === undefined) return b;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const right = Math.max(rightOf(a), rightOf(b));
  const bottom = Math.max(bottomOf(a), bottomOf(b));
  return rectangle(x, y, right - x, bottom - y);
}

export function sameSize(a: Size | undefined, b: Size): boolean {
  return a?.width === b.width && a.height === b.height;
}
