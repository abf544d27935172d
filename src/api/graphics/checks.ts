// The argument checks that the drawing classes share.
import type { Surface } from '../../raster/surface.ts';
import { isTransform } from '../../raster/transform.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
} from '../../vm/runtime/exceptions.ts';
import { isRangeWithin, requireNonNull } from '../lang/checks.ts';
import { StringIndexOutOfBoundsException } from '../lang/exceptions.ts';

export function requireTransform(transform: number): void {
  if (!isTransform(transform)) throw new IllegalArgumentException(`Invalid transform ${transform}`);
}

export function requireInside(
  surface: Surface,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  if (x < 0 || y < 0 || x + width > surface.width || y + height > surface.height) {
    throw new IllegalArgumentException('The region exceeds the bounds of the image');
  }
}

export function requireRange(array: ArrayLike<number>, offset: number, length: number): void {
  if (!isRangeWithin(requireNonNull(array).length, offset, length)) {
    throw new ArrayIndexOutOfBoundsException();
  }
}

/** Checks a block of pixels, not empty, whose rows lie `scanLength` apart in either direction. */
export function requireBlock(
  length: number,
  offset: number,
  scanLength: number,
  width: number,
  height: number,
): void {
  const lastRow = offset + (height - 1) * scanLength;
  if (Math.min(offset, lastRow) < 0 || Math.max(offset, lastRow) + width > length) {
    throw new ArrayIndexOutOfBoundsException();
  }
}

export function textOfSubstring(text: string, offset: number, length: number): string {
  if (!isRangeWithin(requireNonNull(text).length, offset, length)) {
    throw new StringIndexOutOfBoundsException();
  }
  return text.slice(offset, offset + length);
}

export function textOfChars(chars: Uint16Array, offset: number, length: number): string {
  requireRange(chars, offset, length);
  let text = '';
  for (let index = offset; index < offset + length; index++) {
    text += String.fromCharCode(chars[index]!);
  }
  return text;
}
