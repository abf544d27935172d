import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blend, brightness } from './color.ts';

const channels = (color) => [24, 16, 8, 0].map((shift) => (color >>> shift) & 0xff);

describe('blend', () => {
  it('gives the nearest level to the formula of Porter and Duff', () => {
    const destinations = fc.oneof(
      fc.integer(),
      fc.integer().map((color) => color | 0xff000000),
    );
    const property = fc.property(fc.integer(), destinations, (source, destination) => {
      const [sourceAlpha, ...sourceLevels] = channels(source);
      const [destinationAlpha, ...destinationLevels] = channels(destination);
      const through = destinationAlpha * (1 - sourceAlpha / 255);
      const alpha = sourceAlpha + through;
      fc.pre(alpha > 0);
      const exact = sourceLevels.map(
        (level, i) => (level * sourceAlpha + destinationLevels[i] * through) / alpha,
      );
      const result = channels(blend(source, destination));
      return [alpha, ...exact].every((level, i) => Math.abs(level - result[i]) <= 0.5 + 1e-9);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('leaves a translucent colour unchanged over a transparent pixel', () => {
    expect(blend(0x80123456, 0x00ffffff) >>> 0).toBe(0x80123456);
  });
});

describe('brightness', () => {
  it('gives a grey its own level', () => {
    for (let level = 0; level < 256; level++) expect(brightness(level * 0x010101)).toBe(level);
  });
});
