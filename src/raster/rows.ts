// The inner loops of `blit`, where games spend most of their time. Each fills `rows` by `columns`
// pixels of a surface from index `to` on, and reads `source` from index `from` on, `stepX` further
// for each column and `stepY` for each row. `| 0` spares the engine its checks for overflow.
import { blend, OPAQUE } from './color.ts';
import type { Surface } from './surface.ts';

export function copyWideRows(
  surface: Surface,
  to: number,
  columns: number,
  rows: number,
  source: Uint32Array,
  from: number,
  stepY: number,
): void {
  const { pixels, width } = surface;
  if (columns === width && stepY === width) {
    pixels.set(source.subarray(from, from + rows * width), to);
    return;
  }
  for (let row = 0; row < rows; row++) {
    const start = from + row * stepY;
    pixels.set(source.subarray(start, start + columns), to + row * width);
  }
}

export function copyRows(
  surface: Surface,
  to: number,
  columns: number,
  rows: number,
  source: Uint32Array,
  from: number,
  stepX: number,
  stepY: number,
  makeOpaque: boolean,
): void {
  const { pixels, width } = surface;
  const alpha = makeOpaque ? OPAQUE : 0;
  for (let row = 0; row < rows; row++) {
    let index = (to + Math.imul(row, width)) | 0;
    let at = (from + Math.imul(row, stepY)) | 0;
    const end = (index + columns) | 0;
    for (; index < end; index++) {
      pixels[index] = source[at]! | alpha;
      at = (at + stepX) | 0;
    }
  }
}

/** Sprites are mostly runs of opaque or of transparent pixels, so it decides for four at a time. */
export function blendRows(
  surface: Surface,
  to: number,
  columns: number,
  rows: number,
  source: Uint32Array,
  from: number,
  stepX: number,
  stepY: number,
): void {
  const { pixels, width } = surface;
  for (let row = 0; row < rows; row++) {
    let index = (to + Math.imul(row, width)) | 0;
    let at = (from + Math.imul(row, stepY)) | 0;
    const end = (index + columns) | 0;

    for (const lastGroup = (end - 4) | 0; index <= lastGroup; index = (index + 4) | 0) {
      const first = source[at]! | 0;
      const second = source[(at + stepX) | 0]! | 0;
      const third = source[(at + (stepX << 1)) | 0]! | 0;
      const fourth = source[(at + (stepX << 1) + stepX) | 0]! | 0;
      if ((first & second & third & fourth) >>> 24 === 255) {
        pixels[index] = first;
        pixels[(index + 1) | 0] = second;
        pixels[(index + 2) | 0] = third;
        pixels[(index + 3) | 0] = fourth;
      } else if ((first | second | third | fourth) >>> 24 !== 0) {
        // A loop, because the engine would not inline four calls, and would box their colours.
        for (let pixel = 0; pixel < 4; pixel++) {
          composite(pixels, (index + pixel) | 0, source[(at + Math.imul(pixel, stepX)) | 0]! | 0);
        }
      }
      at = (at + (stepX << 2)) | 0;
    }
    for (; index < end; index++) {
      composite(pixels, index, source[at]! | 0);
      at = (at + stepX) | 0;
    }
  }
}

function composite(pixels: Uint32Array, index: number, color: number): void {
  const alpha = color >>> 24;
  if (alpha === 255) pixels[index] = color;
  else if (alpha !== 0) pixels[index] = blend(color, pixels[index]! | 0);
}
