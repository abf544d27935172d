import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';

const BACKLIGHT = 0;
const MAX_LEVEL = 100;

/** Lights and vibration. On a host that has neither, calls do nothing. */
export class DeviceControl extends JavaObject {
  /** Lights other than the backlight are left unspecified, and are ignored. */
  static setLights(light: number, level: number): void {
    if (light < 0) throw new IllegalArgumentException(`There is no light ${light}`);
    requireLevel(level);
    if (light === BACKLIGHT) currentDevice().host.userInterface?.setBacklight(level / MAX_LEVEL);
  }

  static flashLights(milliseconds: number): void {
    requireDuration(milliseconds);
    currentDevice().host.userInterface?.flashBacklight(milliseconds);
  }

  static startVibra(frequency: number, milliseconds: number): void {
    requireLevel(frequency);
    requireDuration(milliseconds);
    currentDevice().host.userInterface?.vibrate(frequency === 0 ? 0 : milliseconds);
  }

  static stopVibra(): void {
    currentDevice().host.userInterface?.vibrate(0);
  }
}

function requireLevel(level: number): void {
  if (level < 0 || level > MAX_LEVEL) {
    throw new IllegalArgumentException(`${level} is outside the range 0 to ${MAX_LEVEL}`);
  }
}

function requireDuration(milliseconds: number): void {
  if (milliseconds < 0) throw new IllegalArgumentException('The duration is negative');
}
