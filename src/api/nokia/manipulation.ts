import { combineTransforms, FLIP_X, FLIP_Y, SWAP_AXES } from '../../raster/transform.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';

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
