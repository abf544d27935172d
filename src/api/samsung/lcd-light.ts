import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';

export class LCDLight extends JavaObject {
  static isSupported(): boolean {
    return true;
  }

  /** A screen that is lit is this phone's usual state, so it stays lit after the time is up. */
  static on(seconds: number): void {
    if (seconds < 0) throw new IllegalArgumentException('The duration is negative');
    currentDevice().host.userInterface?.setBacklight(1);
  }

  static off(): void {
    currentDevice().host.userInterface?.setBacklight(0);
  }
}
