import type { SensorPort } from '../../device/ports/sensors.ts';
import { Accelerometer } from './accelerometer.ts';
import { createBattery } from './battery.ts';

export interface BrowserSensors extends SensorPort {
  readonly accelerometer: Accelerometer;
  dispose(): void;
}

/** Sensors that are not live ignore the real device, as a phone on the virtual clock must. */
export function createSensors(isLive: boolean): BrowserSensors {
  const accelerometer = new Accelerometer(isLive);
  return {
    accelerometer,
    battery: createBattery(isLive),
    dispose: () => accelerometer.setPowered(false),
  };
}
