// Where a sprite appears, by the equations of JSR 184's Sprite3D. Drawing and picking share it.
import { type mat4, vec3, vec4 } from 'gl-matrix';

/** A sprite in normalised device coordinates. */
export interface SpriteProjection {
  /** The centre. */
  x: number;
  y: number;
  z: number;
  /** The size, if the sprite is a scaled one. */
  width: number;
  height: number;
  /** How far it is in front of the camera, in the camera's units. */
  distance: number;
}

const ORIGIN = Float64Array.of(0, 0, 0, 1);
const X_POINT = Float64Array.of(1, 0, 0);
const Y_POINT = Float64Array.of(0, 1, 0);

const inCamera = new Float64Array(4);
const centre = new Float64Array(4);
const point = new Float64Array(3);

export function createSpriteProjection(): SpriteProjection {
  return { x: 0, y: 0, z: 0, width: 0, height: 0, distance: 0 };
}

/** Fills in `out`, unless the sprite is behind the eye. */
export function projectSprite(modelView: mat4, projection: mat4, out: SpriteProjection): boolean {
  vec3.transformMat4(inCamera, ORIGIN, modelView);
  inCamera[3] = 1;
  vec4.transformMat4(centre, inCamera, projection);
  if (!(centre[3]! > 0)) return false;
  vec3.scale(centre, centre, 1 / centre[3]!);

  out.x = centre[0]!;
  out.y = centre[1]!;
  out.z = centre[2]!;
  out.width = projectedLength(X_POINT, modelView, projection);
  out.height = projectedLength(Y_POINT, modelView, projection);
  out.distance = -inCamera[2]!;
  return true;
}

/** The length of one of the sprite's axes, once it is laid along the same axis of the camera. */
function projectedLength(axis: vec3, modelView: mat4, projection: mat4): number {
  const length = vec3.distance(vec3.transformMat4(point, axis, modelView), inCamera);
  vec3.scaleAndAdd(point, inCamera, axis, length);
  return vec3.distance(vec3.transformMat4(point, point, projection), centre);
}
