import type { ScreenSize } from '../../device/profile.ts';
import { SIZES } from '../../raster/text/typeface.ts';

/** Indexes into `SIZES`. */
export interface FontSizes {
  readonly small: number;
  readonly medium: number;
  readonly large: number;
}

/** The height of a line of medium text, by the least length of the screen's shorter side. */
const MEDIUM_HEIGHTS = [
  { side: 360, height: 22 },
  { side: 320, height: 19 },
  { side: 240, height: 17 },
  { side: 176, height: 14 },
  { side: 120, height: 12 },
  { side: 0, height: 9 },
];

/** Small and large are the neighbours of medium, but nothing is smaller than the first size. */
export function chooseFontSizes(screen: ScreenSize, scale: number): FontSizes {
  const shorterSide = Math.min(screen.width, screen.height);
  const wanted = MEDIUM_HEIGHTS.find(({ side }) => shorterSide >= side)!.height * scale;
  const distances = SIZES.slice(0, -1).map(({ height }) => Math.abs(height - wanted));
  const medium = distances.indexOf(Math.min(...distances));
  return { small: Math.max(0, medium - 1), medium, large: medium + 1 };
}
