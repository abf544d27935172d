// What JSR 184 leaves to the implementation. `Graphics3D.getProperties` reports these.

export const TEXTURE_UNITS = 2;

// Every WebGL2 implementation supports this size.
export const MAX_TEXTURE_DIMENSION = 2048;
export const MAX_SPRITE_CROP_DIMENSION = 2048;
export const MAX_VIEWPORT_DIMENSION = 2048;

/** Skinning drops no bone, so this is only a number that no model reaches. */
export const MAX_TRANSFORMS_PER_VERTEX = 65535;
