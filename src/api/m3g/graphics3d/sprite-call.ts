import { mat4 } from 'gl-matrix';
import type { DrawCall } from '../../../device/ports/renderer.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { createSpriteProjection, projectSprite } from '../nodes/sprite-geometry.ts';
import type { Sprite3D } from '../nodes/sprite3d.ts';
import { createDrawCall } from './draw-call.ts';

const UNIT_SQUARE = {
  version: 0,
  componentCount: 2,
  data: Int16Array.of(0, 0, 1, 0, 0, 1, 1, 1),
};
const TWO_TRIANGLES = { triangles: Uint16Array.of(0, 1, 2, 2, 1, 3) };
/** Where the translation of a matrix starts, and how far apart its diagonal elements are. */
const TRANSLATION = 12;
const DIAGONAL_STEP = 5;

const place = createSpriteProjection();

/** A call that draws a unit square with a texture, for `placeSprite` to move about. */
export function createSpriteCall(): DrawCall {
  const call = createDrawCall();
  call.positions = UNIT_SQUARE;
  call.indices = TWO_TRIANGLES;
  call.projection = mat4.identity(new Float32Array(16)) as Float32Array;
  call.modelView = call.projection.slice();
  call.textures[0].matrix = call.projection.slice();
  call.textures[0].coordinates = UNIT_SQUARE;
  // Depth comes from the translation alone. The z of `modelView` is for fog.
  call.projection[10] = 0;
  return call;
}

/** Lays the square over the part of the sprite that has pixels. Returns whether there is any. */
export function placeSprite(
  call: DrawCall,
  sprite: Sprite3D,
  modelView: mat4,
  projection: mat4,
  viewport: Rectangle,
): boolean {
  const { crop, image } = sprite;
  if (!projectSprite(modelView, projection, place)) return false;
  if (!sprite.scaled) {
    place.width = (2 * Math.abs(crop.width)) / viewport.width;
    place.height = (2 * Math.abs(crop.height)) / viewport.height;
    place.x = snapToPixels(place.x, place.width, viewport.width);
    place.y = -snapToPixels(-place.y, place.height, viewport.height);
  }

  call.textures[0].image = image;
  call.projection[TRANSLATION + 2] = place.z;
  call.modelView[TRANSLATION + 2] = -place.distance;
  return (
    placeAxis(call, 0, place.x, place.width, crop.x, crop.width, image.width) &&
    placeAxis(call, 1, place.y, -place.height, crop.y, crop.height, image.height)
  );
}

/** Moves a centre so that the sprite starts at a pixel's edge, and no column is dropped or doubled. */
function snapToPixels(centre: number, size: number, pixels: number): number {
  const start = Math.ceil(((centre - size / 2 + 1) * pixels) / 2 - 0.5);
  return (2 * start) / pixels - 1 + size / 2;
}

function placeAxis(
  call: DrawCall,
  axis: number,
  centre: number,
  size: number,
  cropStart: number,
  cropSize: number,
  imageSize: number,
): boolean {
  const first = Math.max(cropStart, 0);
  const count = Math.min(cropStart + Math.abs(cropSize), imageSize) - first;
  if (count <= 0) return false;

  // A negative crop size mirrors the sprite about its centre.
  const perTexel = size / cropSize;
  const cropCentre = cropStart + Math.abs(cropSize) / 2;
  call.projection[axis * DIAGONAL_STEP] = count * perTexel;
  call.projection[TRANSLATION + axis] = centre + (first - cropCentre) * perTexel;
  const { matrix } = call.textures[0];
  matrix[axis * DIAGONAL_STEP] = count / imageSize;
  matrix[TRANSLATION + axis] = first / imageSize;
  return true;
}
