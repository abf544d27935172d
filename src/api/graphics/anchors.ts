// An anchor that names only one axis takes LEFT or TOP for the other, as games expect.
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';

export const HCENTER = 1;
export const VCENTER = 2;
export const LEFT = 4;
export const RIGHT = 8;
export const TOP = 16;
export const BOTTOM = 32;
export const BASELINE = 64;

const HORIZONTAL = HCENTER | LEFT | RIGHT;

/** How far the anchor point is from the left edge. */
export function anchorX(anchor: number, width: number): number {
  const horizontal = anchor & HORIZONTAL;
  if (horizontal === LEFT || horizontal === 0) return 0;
  if (horizontal === HCENTER) return width >> 1;
  if (horizontal === RIGHT) return width;
  throw invalidAnchor(anchor);
}

/** How far the anchor point is from the top of an image, or of text if there is a `baseline`. */
export function anchorY(anchor: number, height: number, baseline?: number): number {
  const vertical = anchor & ~HORIZONTAL;
  if (vertical === TOP || vertical === 0) return 0;
  if (vertical === BOTTOM) return height;
  if (vertical === VCENTER && baseline === undefined) return height >> 1;
  if (vertical === BASELINE && baseline !== undefined) return baseline;
  throw invalidAnchor(anchor);
}

function invalidAnchor(anchor: number): IllegalArgumentException {
  return new IllegalArgumentException(`Invalid anchor ${anchor}`);
}
