import type { Graphics } from 'midlet-gl';
import type { LookupMaterial } from 'midlet-gl/m3g';

export const DISC_SIZE = 56;

const NOT_COMPUTED = 0xff2a2e42;
const pixels = new Int32Array(DISC_SIZE * DISC_SIZE);

/** Draws half of a table: 0 for the normals that face the viewer, and 1 for the rest. */
export function drawTable(
  g: Graphics,
  material: LookupMaterial,
  half: number,
  left: number,
  top: number,
): void {
  const radius = DISC_SIZE / 2;
  const cellsPerPixel = material.res / DISC_SIZE;
  for (let y = 0; y < DISC_SIZE; y++) {
    for (let x = 0; x < DISC_SIZE; x++) {
      const isOnDisc = Math.hypot(x + 0.5 - radius, y + 0.5 - radius) <= radius;
      const entry = material.getTable(x * cellsPerPixel, y * cellsPerPixel, half);
      pixels[y * DISC_SIZE + x] = isOnDisc ? entry || NOT_COMPUTED : 0;
    }
  }
  g.drawRGB(pixels, 0, DISC_SIZE, left, top, DISC_SIZE, DISC_SIZE, true);
}
