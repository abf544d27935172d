// Colours of few bits, as the vendors' pixel formats have them.
import { OPAQUE } from './color.ts';

/** The bits of each channel, from the highest. Without any for alpha, a colour is opaque. */
export type Channels = readonly [alpha: number, red: number, green: number, blue: number];

/** From a level of so many bits to one of eight, so that the highest becomes 255. */
export function widen(level: number, bits: number): number {
  return Math.round((level * 255) / ((1 << bits) - 1));
}

export function unpackColor(value: number, channels: Channels): number {
  let color = channels[0] === 0 ? OPAQUE : 0;
  let rest = value;
  for (let channel = 3; channel >= 0 && channels[channel]! > 0; channel--) {
    const bits = channels[channel]!;
    color |= widen(rest & ((1 << bits) - 1), bits) << (24 - channel * 8);
    rest >>>= bits;
  }
  return color;
}

export function packColor(color: number, channels: Channels): number {
  let value = 0;
  for (let channel = 0; channel < 4; channel++) {
    const bits = channels[channel]!;
    value = (value << bits) | (((color >>> (24 - channel * 8)) & 0xff) >> (8 - bits));
  }
  return value;
}

/** Writes sample number `index` of bytes that pack `depth` bits for each, high bits first. */
export function setPackedSample(
  bytes: Int8Array | Uint8Array,
  index: number,
  depth: number,
  value: number,
): void {
  const bit = index * depth;
  const shift = 8 - depth - (bit & 7);
  const mask = ((1 << depth) - 1) << shift;
  bytes[bit >> 3] = (bytes[bit >> 3]! & ~mask) | ((value << shift) & mask);
}
