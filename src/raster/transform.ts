// MIDP's eight transforms are three bits: flip the source either way, then swap its axes.

export const FLIP_Y = 1;
export const FLIP_X = 2;
export const SWAP_AXES = 4;

export function isTransform(transform: number): boolean {
  return (transform & 7) === transform;
}

export function swapsAxes(transform: number): boolean {
  return (transform & SWAP_AXES) !== 0;
}

/** The transform that does `first` and then `second`. */
export function combineTransforms(first: number, second: number): number {
  if (!swapsAxes(first)) return first ^ second;
  const flips = (second & FLIP_X ? FLIP_Y : 0) | (second & FLIP_Y ? FLIP_X : 0);
  return first ^ flips ^ (second & SWAP_AXES);
}

/** The column where pixel (x, y) of a picture of this size lands. */
export function transformedX(
  transform: number,
  x: number,
  y: number,
  width: number,
  height: number,
): number {
  if (swapsAxes(transform)) return transform & FLIP_Y ? height - 1 - y : y;
  return transform & FLIP_X ? width - 1 - x : x;
}

/** The row where pixel (x, y) of a picture of this size lands. */
export function transformedY(
  transform: number,
  x: number,
  y: number,
  width: number,
  height: number,
): number {
  return transformedX(transform ^ SWAP_AXES, x, y, width, height);
}
