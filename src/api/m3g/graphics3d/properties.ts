import { MAX_LIGHTS } from '../../../device/ports/renderer.ts';
import {
  MAX_SPRITE_CROP_DIMENSION,
  MAX_TEXTURE_DIMENSION,
  MAX_TRANSFORMS_PER_VERTEX,
  MAX_VIEWPORT_DIMENSION,
  TEXTURE_UNITS,
} from '../limits.ts';

export const PROPERTIES = {
  supportAntialiasing: true,
  // Colour always has 24 bits, so these two hints have nothing to trade.
  supportTrueColor: false,
  supportDithering: false,
  supportMipmapping: true,
  supportPerspectiveCorrection: true,
  supportLocalCameraLighting: true,
  maxLights: MAX_LIGHTS,
  maxViewportWidth: MAX_VIEWPORT_DIMENSION,
  maxViewportHeight: MAX_VIEWPORT_DIMENSION,
  maxViewportDimension: MAX_VIEWPORT_DIMENSION,
  maxTextureDimension: MAX_TEXTURE_DIMENSION,
  maxSpriteCropDimension: MAX_SPRITE_CROP_DIMENSION,
  maxTransformsPerVertex: MAX_TRANSFORMS_PER_VERTEX,
  numTextureUnits: TEXTURE_UNITS,
};

/** What `Graphics3D.getProperties` reports. Java gets it as a `Hashtable`. */
export type Graphics3DProperties = {
  readonly [Name in keyof typeof PROPERTIES]: Name extends `support${string}` ? boolean : number;
};
