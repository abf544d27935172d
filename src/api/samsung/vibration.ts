import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';

const MAX_STRENGTH = 5;
/** A longer duration than this is taken for milliseconds, so that a phone never buzzes for minutes. */
const MAX_SECONDS = 10;

export class Vibration extends JavaObject {
  static isSupported(): boolean {
    return true;
  }

  static start(seconds: number, strength: number): void {
    if (seconds < 0 || strength < 1 || strength > MAX_STRENGTH) {
      throw new IllegalArgumentException(`Invalid duration ${seconds} or strength ${strength}`);
    }
    currentDevice().host.userInterface?.vibrate(seconds > MAX_SECONDS ? seconds : seconds * 1000);
  }

  static stop(): void {
    currentDevice().host.userInterface?.vibrate(0);
  }
}
