import { currentDevice } from '../../device/current-device.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';

export interface TimeBase {
  /** In microseconds. */
  getTime(): number;
}

/** The phone's clock, which every player follows. */
export class SystemTimeBase extends JavaObject implements TimeBase {
  getTime(): number {
    return toMicroseconds(currentDevice().clock.now());
  }
}

export function systemTimeBase(): TimeBase {
  return currentDevice().state(SystemTimeBase);
}

export function toMicroseconds(milliseconds: number): number {
  return Math.round(milliseconds * 1000);
}
