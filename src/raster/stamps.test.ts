import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BLEND, blit } from './blit.ts';
import { createBrush } from './brush.ts';
import { drawStamp } from './stamps.ts';
import { Surface } from './surface.ts';

const colors = fc
  .tuple(fc.constantFrom(0, 255, 255, 1, 128), fc.nat(0xffffff))
  .map(([alpha, rgb]) => (alpha << 24) | rgb);
const surfaces = (width, height) =>
  fc
    .array(colors, { minLength: width * height, maxLength: width * height })
    .map((pixels) => new Surface(width, height, Uint32Array.from(pixels)));

describe('drawStamp', () => {
  it('gives the pixels that blit does, or draws nothing and says so', () => {
    const side = fc.integer({ min: 8, max: 10 });
    const place = fc.integer({ min: -1, max: 4 });
    const draws = fc.array(fc.tuple(fc.nat(1), side, side, fc.nat(7), place, place, fc.nat(1)), {
      minLength: 20,
    });
    let stamped = 0;
    const property = fc.property(
      surfaces(11, 11),
      surfaces(14, 14),
      surfaces(10, 14),
      draws,
      (source, wide, narrow, all) => {
        for (const [corner, width, height, transform, x, y, which] of all) {
          const target = which ? wide : narrow;
          const expected = new Surface(target.width, target.height, target.pixels.slice());
          if (
            drawStamp(createBrush(target), source, corner, corner, width, height, transform, x, y)
          ) {
            blit(
              createBrush(expected),
              source.pixels,
              corner * 12,
              11,
              width,
              height,
              transform,
              x,
              y,
              BLEND,
            );
            stamped += 1;
          }
          expect(target.pixels).toEqual(expected.pixels);
        }
      },
    );
    fc.assert(property, { seed: 4, numRuns: 20 });
    expect(stamped).toBeGreaterThan(50);
  });
});
