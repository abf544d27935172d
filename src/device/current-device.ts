import type { Device } from './device.ts';

let current: Device | undefined;

/**
 * The phone that the calling code runs on. The API has static methods and plain constructors, so it
 * cannot be an argument. It stays set until another phone takes a turn, so that a TypeScript app
 * still has it after an `await` on one of the API's promises.
 */
export function currentDevice(): Device {
  if (current === undefined) throw new Error('The phone API works only inside a running MIDlet.');
  return current;
}

export function setCurrentDevice(device: Device): void {
  current = device;
}

export function forgetDevice(device: Device): void {
  if (current === device) current = undefined;
}
