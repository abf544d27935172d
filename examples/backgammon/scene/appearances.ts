import {
  Appearance,
  CompositingMode,
  LookupMaterial,
  Material,
  PolygonMode,
  type Texture2D,
} from 'midlet-gl/m3g';

/** Lit for each pixel from a table, so the highlight is round however few vertices there are. */
export function glossyPiece(white: boolean): Material {
  const material = new LookupMaterial();
  if (white) material.setDiffuse(0.56, 0.55, 0.52).setAmbient(0.5, 0.45, 0.36);
  else material.setDiffuse(0.24, 0.23, 0.28).setAmbient(0.05, 0.04, 0.06);
  return material.setSpecular(0.42, 0.42, 0.46, 14);
}

/** An ordinary material, lit for each vertex. */
export function matte(diffuse: number, emissive: number): Material {
  const material = new Material();
  material.setColor(Material.DIFFUSE, 0xff000000 | diffuse);
  material.setColor(Material.EMISSIVE, emissive);
  return material;
}

export function litAppearance(texture: Texture2D, material: Material): Appearance {
  const appearance = new Appearance();
  appearance.setTexture(0, texture);
  appearance.setMaterial(material);
  return appearance;
}

/** Shows the vertices' own colours, from either side. */
export function unlitAppearance(texture: Texture2D | null): Appearance {
  const polygons = new PolygonMode();
  polygons.setCulling(PolygonMode.CULL_NONE);
  const appearance = new Appearance();
  appearance.setPolygonMode(polygons);
  appearance.setTexture(0, texture);
  return appearance;
}

/** For shadows and marks, which tint what is under them and hide nothing. */
export function overlayAppearance(texture: Texture2D | null): Appearance {
  const compositing = new CompositingMode();
  compositing.setBlending(CompositingMode.ALPHA);
  compositing.setDepthWriteEnable(false);
  const appearance = unlitAppearance(texture);
  appearance.setCompositingMode(compositing);
  return appearance;
}
