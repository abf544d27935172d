import { currentDevice } from '../../../device/current-device.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';

/** How long a vibration lasts if the app never stops it, in milliseconds. */
const LONGEST_VIBRATION = 10_000;

export class Light extends JavaObject {
  static setLightOn(): void {
    currentDevice().host.userInterface?.setBacklight(1);
  }

  static setLightOff(): void {
    currentDevice().host.userInterface?.setBacklight(0);
  }
}

export class Vibrator extends JavaObject {
  static triggerVibrator(milliseconds: number): void {
    currentDevice().host.userInterface?.vibrate(Math.max(0, milliseconds));
  }

  static startVibrator(): void {
    Vibrator.triggerVibrator(LONGEST_VIBRATION);
  }

  static stopVibrator(): void {
    Vibrator.triggerVibrator(0);
  }
}
