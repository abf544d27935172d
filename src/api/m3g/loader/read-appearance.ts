import { Appearance } from '../appearance/appearance.ts';
import { Background } from '../appearance/background.ts';
import { CompositingMode } from '../appearance/compositing-mode.ts';
import { Fog } from '../appearance/fog.ts';
import { Image2D } from '../appearance/image2d.ts';
import { Material } from '../appearance/material.ts';
import { PolygonMode } from '../appearance/polygon-mode.ts';
import { Texture2D } from '../appearance/texture2d.ts';
import type { ObjectReader } from './object-reader.ts';
import { readObject3D, readTransformable } from './read-common.ts';

export function readAppearance(input: ObjectReader): Appearance {
  const appearance = readObject3D(input)(new Appearance());
  appearance.setLayer(input.signedByte());
  appearance.setCompositingMode(input.optional(CompositingMode));
  appearance.setFog(input.optional(Fog));
  appearance.setPolygonMode(input.optional(PolygonMode));
  appearance.setMaterial(input.optional(Material));
  for (const [unit, texture] of input.list(4, () => input.optional(Texture2D)).entries()) {
    if (texture !== null) appearance.setTexture(unit, texture);
  }
  return appearance;
}

export function readBackground(input: ObjectReader): Background {
  const background = readObject3D(input)(new Background());
  background.setColor(input.rgba());
  background.setImage(input.optional(Image2D));
  background.setImageMode(input.byte(), input.byte());
  background.setCrop(...input.rectangle());
  background.setDepthClearEnable(input.boolean());
  background.setColorClearEnable(input.boolean());
  return background;
}

export function readCompositingMode(input: ObjectReader): CompositingMode {
  const mode = readObject3D(input)(new CompositingMode());
  mode.setDepthTestEnable(input.boolean());
  mode.setDepthWriteEnable(input.boolean());
  mode.setColorWriteEnable(input.boolean());
  mode.setAlphaWriteEnable(input.boolean());
  mode.setBlending(input.byte());
  mode.setAlphaThreshold(input.fraction());
  mode.setDepthOffset(input.float(), input.float());
  return mode;
}

export function readFog(input: ObjectReader): Fog {
  const fog = readObject3D(input)(new Fog());
  fog.setColor(input.rgb());
  fog.setMode(input.byte());
  if (fog.mode === Fog.EXPONENTIAL) fog.setDensity(input.float());
  else fog.setLinear(input.float(), input.float());
  return fog;
}

export function readImage2D(input: ObjectReader): Image2D {
  const finish = readObject3D(input);
  const format = input.byte();
  const isMutable = input.boolean();
  const width = input.uint32();
  const height = input.uint32();
  input.budget.spend('bytes of memory', 4 * width * height);
  if (isMutable) return finish(new Image2D(format, width, height));

  const palette = input.bytes();
  const pixels = input.bytes();
  return finish(new Image2D(format, width, height, pixels, palette.length ? palette : undefined));
}

export function readMaterial(input: ObjectReader): Material {
  const material = readObject3D(input)(new Material());
  material.setColor(Material.AMBIENT, input.rgb());
  material.setColor(Material.DIFFUSE, input.rgba());
  material.setColor(Material.EMISSIVE, input.rgb());
  material.setColor(Material.SPECULAR, input.rgb());
  material.setShininess(input.float());
  material.setVertexColorTrackingEnable(input.boolean());
  return material;
}

export function readPolygonMode(input: ObjectReader): PolygonMode {
  const mode = readObject3D(input)(new PolygonMode());
  mode.setCulling(input.byte());
  mode.setShading(input.byte());
  mode.setWinding(input.byte());
  mode.setTwoSidedLightingEnable(input.boolean());
  mode.setLocalCameraLightingEnable(input.boolean());
  mode.setPerspectiveCorrectionEnable(input.boolean());
  return mode;
}

export function readTexture2D(input: ObjectReader): Texture2D {
  const finish = readTransformable(input);
  const texture = new Texture2D(input.reference(Image2D));
  texture.setBlendColor(input.rgb());
  texture.setBlending(input.byte());
  texture.setWrapping(input.byte(), input.byte());
  texture.setFiltering(input.byte(), input.byte());
  return finish(texture);
}
