import { createHash } from 'node:crypto';
import { constants, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DamagedStreamError } from './huffman.ts';
import { inflate } from './inflate.ts';

const NOISE = createHash('shake128', { outputLength: 100_000 }).update('seed').digest();
/** Some bytes are so rare here that they get the longest codes. */
const SKEWED = NOISE.map((byte, at) => Math.clz32((byte << 24) | (NOISE[at + 1] << 16) | 1));
const MIXED = Buffer.concat([NOISE, Buffer.alloc(70_000), SKEWED, SKEWED.subarray(70_000)]);

describe('inflate', () => {
  it.each([
    ['stored', { level: 0 }],
    ['fixed', { strategy: constants.Z_FIXED }],
    ['dynamic', { level: 9 }],
    ['literal', { strategy: constants.Z_HUFFMAN_ONLY }],
  ])('gives back what zlib packed in %s blocks, or any start of it', (_, options) => {
    const packed = deflateRawSync(MIXED, options);
    expect(MIXED.equals(inflate(packed, Infinity, 0))).toBe(true);
    for (const length of [0, 24, 100_100]) {
      expect(MIXED.subarray(0, length).equals(inflate(packed, length))).toBe(true);
    }
  });

  it('ignores what follows the stream', () => {
    const packed = Buffer.concat([deflateRawSync(Uint8Array.of(1, 2)), NOISE]);
    expect(inflate(packed, 100)).toEqual(Uint8Array.of(1, 2));
  });

  it.each([NOISE, SKEWED])('throws for a stream that is cut short', (data) => {
    const packed = deflateRawSync(data).subarray(0, 10_000);
    expect(() => inflate(packed, Infinity, 0)).toThrow(DamagedStreamError);
  });

  it('gives at most the bytes asked for, or names the damage, whichever byte is changed', () => {
    const sound = deflateRawSync(SKEWED.subarray(0, 2000));
    const changed = fc.property(fc.nat(sound.length - 1), fc.nat(255), (at, byte) => {
      try {
        return inflate(sound.with(at, byte), 3000).length <= 3000;
      } catch (error) {
        return error instanceof DamagedStreamError;
      }
    });
    fc.assert(changed, { seed: 1, numRuns: 500 });
  });
});
