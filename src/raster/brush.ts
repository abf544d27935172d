import { blend } from './color.ts';
import type { Surface } from './surface.ts';

/** Where drawing goes, and in what colour. All coordinates are the surface's own. */
export interface Brush {
  readonly surface: Surface;
  /** The clip, which lies within the surface. `right` and `bottom` are just outside it. */
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** Apart from `alpha`, so that both stay small integers, which engines do not box. */
  rgb: number;
  alpha: number;
  dotted: boolean;
}

/** Below this length a loop is faster than a call of the engine's own `fill`. */
const NATIVE_FILL_LENGTH = 24;

/** Solid opaque black, free to draw on the whole surface. */
export function createBrush(surface: Surface): Brush {
  const { width, height } = surface;
  return {
    surface,
    left: 0,
    top: 0,
    right: width,
    bottom: height,
    rgb: 0,
    alpha: 255,
    dotted: false,
  };
}

/** Whether a stroke touches its pixel number `step`: dots and gaps are two pixels long. */
export function strokes(brush: Brush, step: number): boolean {
  return !brush.dotted || (step & 2) === 0;
}

export function plot(brush: Brush, x: number, y: number): void {
  if (x < brush.left || x >= brush.right || y < brush.top || y >= brush.bottom) return;
  const index = y * brush.surface.width + x;
  paintPixels(brush, index, index + 1);
}

/** Paints row `y`, which is within the clip, from `left` up to but not including `right`. */
export function fillSpan(brush: Brush, left: number, right: number, y: number): void {
  const from = Math.max(left, brush.left);
  const to = Math.min(right, brush.right);
  const row = y * brush.surface.width;
  if (from < to) paintPixels(brush, (row + from) | 0, (row + to) | 0);
}

export function fillRect(brush: Brush, x: number, y: number, width: number, height: number): void {
  const left = Math.max(x, brush.left);
  const right = Math.min(x + width, brush.right);
  const top = Math.max(y, brush.top);
  const bottom = Math.min(y + height, brush.bottom);
  if (left >= right || top >= bottom) return;

  const stride = brush.surface.width;
  if (right - left === stride) {
    paintPixels(brush, top * stride, bottom * stride);
    return;
  }
  for (let row = top * stride; row < bottom * stride; row += stride) {
    paintPixels(brush, row + left, row + right);
  }
}

function paintPixels(brush: Brush, start: number, end: number): void {
  const { pixels } = brush.surface;
  const color = (brush.alpha << 24) | brush.rgb;
  if (brush.alpha !== 255) {
    for (let index = start; index < end; index++) pixels[index] = blend(color, pixels[index]!);
  } else if (end - start < NATIVE_FILL_LENGTH) {
    for (let index = start; index < end; index++) pixels[index] = color;
  } else {
    pixels.fill(color, start, end);
  }
}
