import { checkConstant, checkRange } from '../checks.ts';
import { Object3D } from '../object3d.ts';

/** How a fragment is tested against, and combined with, what has been drawn already. */
export class CompositingMode extends Object3D {
  static readonly ALPHA = 64;
  static readonly ALPHA_ADD = 65;
  static readonly MODULATE = 66;
  static readonly MODULATE_X2 = 67;
  static readonly REPLACE = 68;

  /** @internal */ blending: number = CompositingMode.REPLACE;
  /** @internal */ alphaThreshold = 0;
  /** @internal */ alphaWrite = true;
  /** @internal */ colorWrite = true;
  /** @internal */ depthWrite = true;
  /** @internal */ depthTest = true;
  /** @internal */ depthOffsetFactor = 0;
  /** @internal */ depthOffsetUnits = 0;

  /** @internal */
  protected override createBlank(): Object3D {
    return new CompositingMode();
  }

  setBlending(mode: number): void {
    checkConstant(mode, CompositingMode.ALPHA, CompositingMode.REPLACE, 'blending mode');
    this.blending = mode;
  }

  getBlending(): number {
    return this.blending;
  }

  /** Fragments with less alpha than this are dropped. */
  setAlphaThreshold(threshold: number): void {
    checkRange(threshold, 0, 1, 'Alpha threshold');
    this.alphaThreshold = threshold;
  }

  getAlphaThreshold(): number {
    return this.alphaThreshold;
  }

  setAlphaWriteEnable(enable: boolean): void {
    this.alphaWrite = enable;
  }

  isAlphaWriteEnabled(): boolean {
    return this.alphaWrite;
  }

  setColorWriteEnable(enable: boolean): void {
    this.colorWrite = enable;
  }

  isColorWriteEnabled(): boolean {
    return this.colorWrite;
  }

  setDepthWriteEnable(enable: boolean): void {
    this.depthWrite = enable;
  }

  isDepthWriteEnabled(): boolean {
    return this.depthWrite;
  }

  setDepthTestEnable(enable: boolean): void {
    this.depthTest = enable;
  }

  isDepthTestEnabled(): boolean {
    return this.depthTest;
  }

  setDepthOffset(factor: number, units: number): void {
    this.depthOffsetFactor = factor;
    this.depthOffsetUnits = units;
  }

  getDepthOffsetFactor(): number {
    return this.depthOffsetFactor;
  }

  getDepthOffsetUnits(): number {
    return this.depthOffsetUnits;
  }
}
