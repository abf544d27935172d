import { clamp } from '../../../common/numbers.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { type Animators, Property, withAlpha, withRgb } from '../animation/properties.ts';
import { checkArgument, checkRange } from '../checks.ts';
import { Object3D } from '../object3d.ts';

const MAX_SHININESS = 128;

const ANIMATORS: Animators<Material> = {
  [Property.ALPHA]: (material, alpha) =>
    material.setColor(Material.DIFFUSE, withAlpha(material.getColor(Material.DIFFUSE), alpha)),
  [Property.DIFFUSE_COLOR]: (material, rgb) =>
    material.setColor(Material.DIFFUSE, withRgb(material.getColor(Material.DIFFUSE), rgb)),
  [Property.AMBIENT_COLOR]: (material, rgb) => material.setColor(Material.AMBIENT, withRgb(0, rgb)),
  [Property.EMISSIVE_COLOR]: (material, rgb) =>
    material.setColor(Material.EMISSIVE, withRgb(0, rgb)),
  [Property.SPECULAR_COLOR]: (material, rgb) =>
    material.setColor(Material.SPECULAR, withRgb(0, rgb)),
  [Property.SHININESS]: (material, value) =>
    material.setShininess(clamp(value[0]!, 0, MAX_SHININESS)),
};

/** How a surface answers to light. Only the diffuse colour has an alpha. */
export class Material extends Object3D {
  static readonly AMBIENT = 1024;
  static readonly DIFFUSE = 2048;
  static readonly EMISSIVE = 4096;
  static readonly SPECULAR = 8192;

  /** @internal */ ambient = 0x333333;
  /** @internal */ diffuse = 0xffcccccc;
  /** @internal */ emissive = 0;
  /** @internal */ specular = 0;
  /** @internal */ shininess = 0;
  /** @internal */ vertexColorTracking = false;

  /** @internal */
  protected override createBlank(): Object3D {
    return new Material();
  }

  /** @internal */
  protected override animators(): Animators {
    return ANIMATORS;
  }

  /** `target` is one of the four constants, or several joined with `|`. */
  setColor(target: number, argb: number): void {
    const { AMBIENT, DIFFUSE, EMISSIVE, SPECULAR } = Material;
    const strayBits = target & ~(AMBIENT | DIFFUSE | EMISSIVE | SPECULAR);
    checkArgument(target !== 0 && strayBits === 0, 'The target is no colour of a material');
    if (target & AMBIENT) this.ambient = argb & 0xffffff;
    if (target & DIFFUSE) this.diffuse = argb >>> 0;
    if (target & EMISSIVE) this.emissive = argb & 0xffffff;
    if (target & SPECULAR) this.specular = argb & 0xffffff;
  }

  getColor(target: number): number {
    switch (target) {
      case Material.AMBIENT:
        return this.ambient;
      case Material.DIFFUSE:
        return this.diffuse;
      case Material.EMISSIVE:
        return this.emissive;
      case Material.SPECULAR:
        return this.specular;
      default:
        throw new IllegalArgumentException(`${target} is not one colour of a material`);
    }
  }

  setShininess(shininess: number): void {
    checkRange(shininess, 0, MAX_SHININESS, 'Shininess');
    this.shininess = shininess;
  }

  getShininess(): number {
    return this.shininess;
  }

  setVertexColorTrackingEnable(enable: boolean): void {
    this.vertexColorTracking = enable;
  }

  isVertexColorTrackingEnabled(): boolean {
    return this.vertexColorTracking;
  }
}
