import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { inflateUpTo } from './inflate.ts';

const NOISE = createHash('shake128', { outputLength: 400_000 }).update('seed').digest();

describe('inflateUpTo', () => {
  it.each([0, 9])('gives back what zlib packed at level %i, over many steps', (level) => {
    const data = Buffer.concat([NOISE, Buffer.alloc(100_000)]);
    expect(data.equals(inflateUpTo(deflateRawSync(data, { level }), data.length))).toBe(true);
  });

  it('ignores what follows the stream', () => {
    const packed = Buffer.concat([deflateRawSync(Uint8Array.of(1, 2)), NOISE]);
    expect(inflateUpTo(packed, 2)).toEqual(Uint8Array.of(1, 2));
  });

  it('throws for a stream that is cut short', () => {
    expect(() => inflateUpTo(deflateRawSync(NOISE).subarray(0, 100_000), Infinity)).toThrow();
  });
});
