import type { Device } from '../../device/device.ts';
import { startMidlet } from '../midlet/lifecycle.ts';
import type { MIDlet } from '../midlet/midlet.ts';

/** Readies a jar's MIDlet to start when the device's loop runs. Refuses one that cannot run. */
export async function launchJar(device: Device, midletIndex: number): Promise<void> {
  // A TypeScript app never needs the virtual machine.
  const { bootMidlet } = await import('./jar-app.ts');
  const factory = await bootMidlet(device, midletIndex);
  device.enter();
  startMidlet(factory);
}

/** Readies a TypeScript MIDlet to start when the device's loop runs. */
export function launchClass(device: Device, Midlet: new () => MIDlet): void {
  device.enter();
  startMidlet({ create: () => new Midlet() });
}
