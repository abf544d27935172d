import type { Rectangle } from '../../raster/surface.ts';
import { FLIP_X, FLIP_Y, swapsAxes } from '../../raster/transform.ts';
import { intersection } from '../lcdui/geometry.ts';
import { frameX, frameY, type Sheet } from './sheet.ts';

/** A frame as it lies in the painter's coordinates. */
export interface Body {
  readonly sheet: Sheet;
  readonly frame: number;
  readonly transform: number;
  /** What the transformed frame covers. */
  readonly bounds: Rectangle;
  /** What can collide. */
  readonly hitArea: Rectangle;
}

/** An untransformed frame, all of which can collide. */
export function plainBody(sheet: Sheet, frame: number, x: number, y: number): Body {
  const bounds = { x, y, width: sheet.width, height: sheet.height };
  return { sheet, frame, transform: 0, bounds, hitArea: bounds };
}

/** At pixel level, every pixel that is not fully transparent counts. */
export function bodiesCollide(a: Body, b: Body, pixelLevel: boolean): boolean {
  let shared = intersection(a.hitArea, b.hitArea);
  if (!pixelLevel) return shared !== undefined;
  shared &&= intersection(shared, a.bounds);
  shared &&= intersection(shared, b.bounds);
  if (shared === undefined) return false;

  for (let y = shared.y; y < shared.y + shared.height; y++) {
    for (let x = shared.x; x < shared.x + shared.width; x++) {
      if (isSolid(a, x, y) && isSolid(b, x, y)) return true;
    }
  }
  return false;
}

function isSolid({ sheet, frame, transform, bounds }: Body, x: number, y: number): boolean {
  let column = swapsAxes(transform) ? y - bounds.y : x - bounds.x;
  let row = swapsAxes(transform) ? x - bounds.x : y - bounds.y;
  if (transform & FLIP_X) column = sheet.width - 1 - column;
  if (transform & FLIP_Y) row = sheet.height - 1 - row;

  const { surface } = sheet.image;
  const index = (frameY(sheet, frame) + row) * surface.width + frameX(sheet, frame) + column;
  return surface.readPixels()[index]! >>> 24 !== 0;
}
