import type { ScreenSize } from '../profile.ts';

export const MIN_SCREEN_SIDE = 32;
export const MAX_SCREEN_SIDE = 2048;

/** Reads `240x320`, or `240,320` as descriptors have it. Gives nothing for a size out of range. */
export function parseScreenSize(text: string): ScreenSize | undefined {
  const match = /^(\d+)\s*[x×*,]\s*(\d+)$/i.exec(text.trim());
  const [width, height] = [Number(match?.[1]), Number(match?.[2])];
  const fits = (side: number): boolean => side >= MIN_SCREEN_SIDE && side <= MAX_SCREEN_SIDE;
  return fits(width) && fits(height) ? { width, height } : undefined;
}

/** A size as the tables of this folder write it. */
export type SizeText = `${number}x${number}`;

export function sizeOf(text: SizeText): ScreenSize {
  return parseScreenSize(text)!;
}

export function isSameSize(left: ScreenSize, right: ScreenSize): boolean {
  return left.width === right.width && left.height === right.height;
}
