export { Vector3D } from './vector3d.ts';
