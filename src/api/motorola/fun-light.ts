import { RuntimeException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';

export class FunLightException extends RuntimeException {}

/** The coloured lights of a phone that, as the specification allows, has none. */
export class FunLight extends JavaObject {
  static readonly BLANK = 0;
  static readonly SUCCESS = 0;
  static readonly QUEUED = 1;
  static readonly IGNORED = 2;
  static readonly OFF = 0x000000;
  static readonly ON = 0xffffff;
  static readonly BLACK = 0x000000;
  static readonly BLUE = 0x0000ff;
  static readonly GREEN = 0x00ff00;
  static readonly CYAN = 0x00ffff;
  static readonly RED = 0xff0000;
  static readonly MAGENTA = 0xff00ff;
  static readonly YELLOW = 0xffff00;
  static readonly WHITE = 0xffffff;

  static getControl(): number {
    return FunLight.QUEUED;
  }

  static releaseControl(): void {}

  static setColor(): number {
    return FunLight.QUEUED;
  }

  static getRegion(): BlankRegion {
    return new BlankRegion();
  }

  /** The specification has null for none. Games were made on phones with lights, and just loop. */
  static getRegions(): BlankRegion[] {
    return [];
  }

  static getRegionsIDs(): number[] {
    return [];
  }
}

/** What stands for a light that the phone lacks. */
export class BlankRegion extends JavaObject {
  getID(): number {
    return FunLight.BLANK;
  }

  getColor(): number {
    return FunLight.OFF;
  }

  setColor(): number {
    return FunLight.QUEUED;
  }

  getControl(): number {
    return FunLight.QUEUED;
  }

  releaseControl(): void {}
}
