import type { Rectangle } from '../../raster/surface.ts';
import { combineTransforms, FLIP_X, FLIP_Y, SWAP_AXES, swapsAxes } from '../../raster/transform.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { rectangle } from '../lcdui/geometry.ts';

export const FLIP_HORIZONTAL = 0x2000;
export const FLIP_VERTICAL = 0x4000;

/** Nokia's angles run anticlockwise. */
const ROTATIONS = new Map([
  [0, 0],
  [90, SWAP_AXES | FLIP_X],
  [180, FLIP_X | FLIP_Y],
  [270, SWAP_AXES | FLIP_Y],
]);

/** The MIDP transform that does the same: first the rotation, then the flips. */
export function transformOf(manipulation: number): number {
  const rotation = ROTATIONS.get(manipulation & ~(FLIP_HORIZONTAL | FLIP_VERTICAL));
  if (rotation === undefined) {
    throw new IllegalArgumentException(`Invalid manipulation ${manipulation}`);
  }
  const flipX = manipulation & FLIP_HORIZONTAL ? FLIP_X : 0;
  const flipY = manipulation & FLIP_VERTICAL ? FLIP_Y : 0;
  return combineTransforms(rotation, flipX | flipY);
}

/** The part of a picture that lands on `part`, when all of it, transformed, covers `whole`. */
export function sourceOf(part: Rectangle, whole: Rectangle, transform: number): Rectangle {
  const left = part.x - whole.x;
  const top = part.y - whole.y;
  const swapped = swapsAxes(transform);
  const source = swapped
    ? rectangle(top, left, part.height, part.width)
    : rectangle(left, top, part.width, part.height);
  const width = swapped ? whole.height : whole.width;
  const height = swapped ? whole.width : whole.height;
  if (transform & FLIP_X) source.x = width - source.width - source.x;
  if (transform & FLIP_Y) source.y = height - source.height - source.y;
  return source;
}
