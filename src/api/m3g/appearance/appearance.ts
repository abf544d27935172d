import { IndexOutOfBoundsException } from '../../../vm/runtime/exceptions.ts';
import { checkIndex } from '../checks.ts';
import { TEXTURE_UNITS } from '../limits.ts';
import { Object3D, type References } from '../object3d.ts';
import type { CompositingMode } from './compositing-mode.ts';
import type { Fog } from './fog.ts';
import type { Material } from './material.ts';
import type { PolygonMode } from './polygon-mode.ts';
import type { Texture2D } from './texture2d.ts';

const MAX_LAYER = 63;

/** All that decides how a submesh or sprite is drawn. Any component may be `null`. */
export class Appearance extends Object3D {
  /** @internal */ layer = 0;
  /** @internal */ material: Material | null = null;
  /** @internal */ polygonMode: PolygonMode | null = null;
  /** @internal */ compositingMode: CompositingMode | null = null;
  /** @internal */ fog: Fog | null = null;
  /** @internal */ readonly textures = new Array<Texture2D | null>(TEXTURE_UNITS).fill(null);

  /** @internal */
  protected override createBlank(): Object3D {
    return new Appearance();
  }

  /** @internal */
  override listReferences(into: References): void {
    super.listReferences(into);
    into.push(this.compositingMode, this.polygonMode, this.fog, this.material, ...this.textures);
  }

  /** Lower layers are drawn first. */
  setLayer(layer: number): void {
    if (Math.abs(layer) > MAX_LAYER) {
      throw new IndexOutOfBoundsException(`Layer ${layer} is outside ±${MAX_LAYER}`);
    }
    this.layer = layer;
  }

  getLayer(): number {
    return this.layer;
  }

  setMaterial(material: Material | null): void {
    this.material = material;
  }

  getMaterial(): Material | null {
    return this.material;
  }

  setPolygonMode(polygonMode: PolygonMode | null): void {
    this.polygonMode = polygonMode;
  }

  getPolygonMode(): PolygonMode | null {
    return this.polygonMode;
  }

  setCompositingMode(compositingMode: CompositingMode | null): void {
    this.compositingMode = compositingMode;
  }

  getCompositingMode(): CompositingMode | null {
    return this.compositingMode;
  }

  setFog(fog: Fog | null): void {
    this.fog = fog;
  }

  getFog(): Fog | null {
    return this.fog;
  }

  setTexture(index: number, texture: Texture2D | null): void {
    checkIndex(index, TEXTURE_UNITS, 'Texture unit');
    this.textures[index] = texture;
  }

  getTexture(index: number): Texture2D | null {
    checkIndex(index, TEXTURE_UNITS, 'Texture unit');
    return this.textures[index] ?? null;
  }
}
