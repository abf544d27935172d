import { checkConstant } from '../checks.ts';
import { Object3D } from '../object3d.ts';

/** Which faces are drawn, and how they are shaded. */
export class PolygonMode extends Object3D {
  static readonly CULL_BACK = 160;
  static readonly CULL_FRONT = 161;
  static readonly CULL_NONE = 162;
  static readonly SHADE_FLAT = 164;
  static readonly SHADE_SMOOTH = 165;
  static readonly WINDING_CCW = 168;
  static readonly WINDING_CW = 169;

  /** @internal */ culling: number = PolygonMode.CULL_BACK;
  /** @internal */ winding: number = PolygonMode.WINDING_CCW;
  /** @internal */ shading: number = PolygonMode.SHADE_SMOOTH;
  /** @internal */ twoSidedLighting = false;
  /** @internal */ localCameraLighting = false;
  /** @internal */ perspectiveCorrection = false;

  /** @internal */
  protected override createBlank(): Object3D {
    return new PolygonMode();
  }

  setCulling(mode: number): void {
    checkConstant(mode, PolygonMode.CULL_BACK, PolygonMode.CULL_NONE, 'culling mode');
    this.culling = mode;
  }

  getCulling(): number {
    return this.culling;
  }

  setWinding(mode: number): void {
    checkConstant(mode, PolygonMode.WINDING_CCW, PolygonMode.WINDING_CW, 'winding mode');
    this.winding = mode;
  }

  getWinding(): number {
    return this.winding;
  }

  setShading(mode: number): void {
    checkConstant(mode, PolygonMode.SHADE_FLAT, PolygonMode.SHADE_SMOOTH, 'shading mode');
    this.shading = mode;
  }

  getShading(): number {
    return this.shading;
  }

  setTwoSidedLightingEnable(enable: boolean): void {
    this.twoSidedLighting = enable;
  }

  isTwoSidedLightingEnabled(): boolean {
    return this.twoSidedLighting;
  }

  setLocalCameraLightingEnable(enable: boolean): void {
    this.localCameraLighting = enable;
  }

  isLocalCameraLightingEnabled(): boolean {
    return this.localCameraLighting;
  }

  setPerspectiveCorrectionEnable(enable: boolean): void {
    this.perspectiveCorrection = enable;
  }

  isPerspectiveCorrectionEnabled(): boolean {
    return this.perspectiveCorrection;
  }
}
