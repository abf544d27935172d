import { vec3 } from 'gl-matrix';
import type { Camera } from '../nodes/camera.ts';
import { createSpriteProjection, projectSprite } from '../nodes/sprite-geometry.ts';
import type { Sprite3D } from '../nodes/sprite3d.ts';
import type { Hit, Ray } from './ray.ts';

/** A pick ray in the coordinates of its camera, and its point in normalised device coordinates. */
export interface Sight {
  readonly camera: Camera;
  readonly ray: Ray;
  readonly x: number;
  readonly y: number;
}

const modelView = new Float64Array(16);
const placed = createSpriteProjection();

/** The hit on a scaled sprite, if it is nearer than `limit` and passes the alpha test. */
export function intersectSprite(sprite: Sprite3D, sight: Sight, limit: number): Hit | undefined {
  const { appearance, crop, image } = sprite;
  if (!sprite.scaled || appearance === null || crop.width === 0 || crop.height === 0) return;
  sprite.matrixTo(sight.camera, modelView);
  if (!projectSprite(modelView, sight.camera.projection, placed)) return;

  const s = 0.5 + (sight.x - placed.x) / placed.width;
  const t = 0.5 - (sight.y - placed.y) / placed.height;
  const { origin, direction } = sight.ray;
  const distance = (-placed.distance - origin[2]!) / direction[2]!;
  if (!(s >= 0 && s <= 1 && t >= 0 && t <= 1 && distance >= 0 && distance < limit)) return;

  const column = crop.x + pixelAt(s, crop.width);
  const row = crop.y + pixelAt(t, crop.height);
  if (column < 0 || column >= image.width || row < 0 || row >= image.height) return;
  const alpha = image.pixels[4 * (row * image.width + column) + 3]! / 255;
  if (Math.fround(alpha) < Math.fround(appearance.compositingMode?.alphaThreshold ?? 0)) return;

  const normal = vec3.fromValues(0, 0, 1);
  return { node: sprite, distance, submesh: 0, normal, texCoords: [[s, t]] };
}

/** The pixel at a fraction of the way across a crop rectangle, which a negative size mirrors. */
function pixelAt(fraction: number, size: number): number {
  const count = Math.abs(size);
  return Math.min(Math.floor((size < 0 ? 1 - fraction : fraction) * count), count - 1);
}
