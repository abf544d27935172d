import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawn, drawnArt, pixelsOf } from '../../testing/pixel-art.ts';
import { Graphics, Image } from './index.ts';

const SIZE = 40;
const RUNS = { seed: 7, numRuns: 300 };
const near = fc.integer({ min: -10, max: SIZE + 10 });
const sixOf = (numbers) => fc.array(numbers, { minLength: 6, maxLength: 6 });
const SHAPES = [
  'drawLine',
  'drawRect',
  'fillRect',
  'drawRoundRect',
  'fillRoundRect',
  'drawArc',
  'fillArc',
  'fillTriangle',
];

const inked = (draw, size = SIZE) =>
  pixelsOf(drawn(size, size, draw)).map((color) => color !== 0xffffffff);

describe('lines and rectangles', () => {
  it('fills exactly width times height pixels', () => {
    expect(drawnArt(4, 3, (g) => g.fillRect(0, 0, 3, 2))).toBe('###./###./....');
  });

  it('outlines one pixel more to the right and below', () => {
    expect(drawnArt(5, 4, (g) => g.drawRect(0, 0, 3, 2))).toBe('####./#..#./####./.....');
  });

  it('draws nothing for a negative size, and a line for an outline of no width', () => {
    const art = drawnArt(3, 3, (g) => {
      g.fillRect(2, 2, -2, -2);
      g.drawRect(2, 2, -1, 0);
      g.drawRect(0, 0, 0, 1);
    });
    expect(art).toBe('#../#../...');
  });

  it('touches both ends of a line, and the pixel nearest to it at each step', () => {
    expect(drawnArt(2, 1, (g) => g.drawLine(0, 0, 0, 0))).toBe('#.');
    expect(drawnArt(6, 3, (g) => g.drawLine(5, 2, 0, 0))).toBe('##..../..##../....##');
  });

  it('draws a dotted stroke as part of the solid one, and leaves fills solid', () => {
    const art = drawnArt(6, 2, (g) => {
      g.setStrokeStyle(Graphics.DOTTED);
      g.drawLine(0, 0, 5, 0);
      g.fillRect(0, 1, 6, 1);
    });
    expect(art).toBe('##..##/######');
  });

  it('fills to the edge when the size is the largest int', () => {
    expect(drawnArt(3, 2, (g) => g.fillRect(1, 1, 0x7fffffff, 0x7fffffff))).toBe('.../.##');
  });
});

describe('fillTriangle', () => {
  it('fills each row from the first to the last pixel of its three lines', () => {
    const inside = fc.integer({ min: 0, max: SIZE - 1 });
    const property = fc.property(sixOf(inside), ([a, b, c, d, e, f]) => {
      const edges = inked((g) => {
        g.drawLine(a, b, c, d);
        g.drawLine(c, d, e, f);
        g.drawLine(e, f, a, b);
      });
      const expected = edges.map((_, index) => {
        const start = index - (index % SIZE);
        return (
          edges.slice(start, index + 1).includes(true) &&
          edges.slice(index, start + SIZE).includes(true)
        );
      });
      return inked((g) => g.fillTriangle(a, b, c, d, e, f)).join() === expected.join();
    });
    fc.assert(property, RUNS);
  });
});

describe('arcs and rounded rectangles', () => {
  it('runs clockwise for a negative angle', () => {
    const circle = inked((g) => g.fillArc(0, 0, 40, 40, 0, 360));
    const lowerRight = circle.map((isSet, index) => isSet && index % 40 >= 20 && index >= 20 * 40);
    expect(inked((g) => g.fillArc(0, 0, 40, 40, 0, -90))).toEqual(lowerRight);
  });

  it('puts 45 degrees on the line to the corner of the box', () => {
    const wedge = inked((g) => g.fillArc(0, 0, 40, 10, 0, 45));
    expect([wedge[2 * 40 + 32], wedge[2 * 40 + 27]]).toEqual([true, false]);
  });

  it('covers the area of the ellipse', () => {
    const area = inked((g) => g.fillArc(0, 0, 100, 60, 17, 360), 100).filter(Boolean).length;
    expect(area / (Math.PI * 50 * 30)).toBeCloseTo(1, 1);
  });

  it('keeps small circles symmetric', () => {
    expect(drawnArt(4, 4, (g) => g.fillArc(0, 0, 4, 4, 0, 360))).toBe('.##./####/####/.##.');
  });

  it('takes the corner sizes for diameters', () => {
    // On the diagonal, a radius of 10 cuts off 10 - 10 / sqrt(2) = 2.9 pixels.
    const filled = inked((g) => g.fillRoundRect(0, 0, 40, 40, 20, 20));
    expect([2, 3].map((step) => filled[step * 41])).toEqual([false, true]);
  });

  it('is a plain rectangle when the corners have no size', () => {
    expect(inked((g) => g.drawRoundRect(1, 2, 9, 7, 0, 0))).toEqual(
      inked((g) => g.drawRect(1, 2, 9, 7)),
    );
  });

  it('fills all that is inside the outline, and nothing outside it', () => {
    const length = fc.integer({ min: 1, max: SIZE - 1 });
    const property = fc.property(
      length,
      length,
      near,
      near,
      (width, height, arcWidth, arcHeight) => {
        const fill = inked((g) => g.fillRoundRect(0, 0, width, height, arcWidth, arcHeight));
        const outline = inked((g) => g.drawRoundRect(0, 0, width, height, arcWidth, arcHeight));
        const reachesEdges =
          outline.slice(height * SIZE).includes(true) && outline[(height >> 1) * SIZE + width];
        return (
          reachesEdges &&
          fill.every((isFilled, index) => {
            const start = index - (index % SIZE);
            const isWithin =
              outline.slice(start, index + 1).includes(true) &&
              outline.slice(index, start + SIZE).includes(true);
            return (isFilled || outline[index]) === isWithin;
          })
        );
      },
    );
    fc.assert(property, RUNS);
  });
});

describe.each(SHAPES)('%s', (shape) => {
  it('touches the same pixels whatever the clip, even at huge coordinates', () => {
    const property = fc.property(
      sixOf(fc.oneof(near, near, fc.integer())),
      fc.boolean(),
      (args, isDotted) => {
        const draw = (g) => {
          g.setStrokeStyle(isDotted ? Graphics.DOTTED : Graphics.SOLID);
          g[shape](...args);
        };
        const isInClip = inked((g) => g.fillRect(7, 9, 20, 15));
        const clipped = inked((g) => {
          g.setClip(7, 9, 20, 15);
          draw(g);
        });
        return inked(draw).every((isSet, index) => clipped[index] === (isSet && isInClip[index]));
      },
    );
    fc.assert(property, { ...RUNS, numRuns: 100 });
  });

  it('blends each pixel once, onto a transparent image too', () => {
    const property = fc.property(sixOf(near), (args) => {
      const image = Image.createImage(SIZE, SIZE);
      image.surface.pixels.fill(0);
      const g = image.getGraphics();
      g.setColor(0x102030);
      g.brush.alpha = 0x80;
      g[shape](...args);
      return pixelsOf(image).every((color) => color === 0 || color === 0x80102030);
    });
    fc.assert(property, { ...RUNS, numRuns: 50 });
  });
});
