import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import type { Graphics } from '../graphics/graphics.ts';
import type { Image } from '../graphics/image.ts';
import { requireNonNull } from '../lang/checks.ts';

/** An image cut into equal frames, numbered from 0 along its rows. */
export interface Sheet {
  readonly image: Image;
  /** Of one frame. */
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly count: number;
}

export function cutSheet(image: Image, width: number, height: number): Sheet {
  const columns = requireNonNull(image).getWidth() / width;
  const rows = image.getHeight() / height;
  if (width < 1 || height < 1 || !Number.isInteger(columns) || !Number.isInteger(rows)) {
    throw new IllegalArgumentException(
      `The image does not divide into frames of ${width} by ${height}`,
    );
  }
  return { image, width, height, columns: columns | 0, count: (columns * rows) | 0 };
}

export function wholeSheet(image: Image): Sheet {
  return cutSheet(image, requireNonNull(image).getWidth(), image.getHeight());
}

export function frameX(sheet: Sheet, frame: number): number {
  return (frame % sheet.columns) * sheet.width;
}

export function frameY(sheet: Sheet, frame: number): number {
  return ((frame / sheet.columns) | 0) * sheet.height;
}

/** (left, top) is in the surface's coordinates. */
export function drawFrame(
  graphics: Graphics,
  sheet: Sheet,
  frame: number,
  transform: number,
  left: number,
  top: number,
): void {
  const { image, width, height } = sheet;
  graphics.blitImage(
    image,
    frameX(sheet, frame),
    frameY(sheet, frame),
    width,
    height,
    transform,
    left,
    top,
  );
}
