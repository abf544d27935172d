/** The slope at a lattice point, from a hash of its place, dotted with the way from there. */
function corner(cx: number, cy: number, cz: number, x: number, y: number, z: number): number {
  let hash = Math.imul(cx, 0x8da6b343) ^ Math.imul(cy, 0xd8163841) ^ Math.imul(cz, 0xcb1ab31f);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash ^= hash >>> 13;
  return slope(hash) * (x - cx) + slope(hash >>> 8) * (y - cy) + slope(hash >>> 16) * (z - cz);
}

function slope(bits: number): number {
  return (bits & 0xff) / 127.5 - 1;
}

/** Falls from 1 at a lattice point to 0 at the next, with no kink at either. */
function weight(offset: number): number {
  const t = 1 - Math.abs(offset);
  return t * t * t * (t * (t * 6 - 15) + 10);
}

/** Gradient noise, smooth and 0 at whole coordinates. `gl/shaders/lookup.ts` gives the same values. */
export function noise(x: number, y: number, z: number): number {
  let sum = 0;
  for (let i = 0; i < 8; i++) {
    const cx = Math.floor(x) + (i & 1);
    const cy = Math.floor(y) + ((i >> 1) & 1);
    const cz = Math.floor(z) + (i >> 2);
    sum += weight(x - cx) * weight(y - cy) * weight(z - cz) * corner(cx, cy, cz, x, y, z);
  }
  return sum;
}
