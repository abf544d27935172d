// How the API waits for the switchboard, whose objects it never keeps in a field.
import { currentDevice } from '../../device/current-device.ts';
import type { Device } from '../../device/device.ts';
import { NetworkError } from '../../device/network/errors.ts';
import type { Switchboard } from '../../device/network/switchboard.ts';
import type { Watchable } from '../../device/network/watchable.ts';
import { IOException, SecurityException } from '../../vm/runtime/exceptions.ts';
import { Throwable } from '../../vm/runtime/throwable.ts';
import { ConnectionNotFoundException } from '../connector/exceptions.ts';
import { certificateExceptionFor } from './certificate-exception.ts';

const loneSwitchboards = new WeakMap<Device, Promise<Switchboard>>();

/** Does work that surely ends. On the virtual clock it takes no app time, so that runs repeat. */
export function withSwitchboard<T>(work: (switchboard: Switchboard) => T | Promise<T>): Promise<T> {
  const device = currentDevice();
  const switchboard = device.host.network?.open() ?? loneSwitchboardOf(device);
  return briefly(switchboard.then(work));
}

export function briefly<T>(work: Promise<T>): Promise<T> {
  const device = currentDevice();
  const outcome = work.catch((error: unknown) => Promise.reject(exceptionFor(error)));
  return whileRunning(device, adopt(device, outcome));
}

/** Waits for something that may never happen, while the app's time goes on. */
export function until(source: Watchable, isReady: () => boolean): Promise<void> {
  const device = currentDevice();
  const ready = new Promise<void>((resolve) => {
    source.when(isReady, () => resolve(adopt(device, Promise.resolve())));
  });
  return whileRunning(device, ready);
}

/** Keeps the virtual clock from running ahead of what has just been set in motion. */
export function letSettle(): void {
  const { options, loop } = currentDevice();
  if (options.clock === 'virtual') void loop.hold(Promise.resolve());
}

export function closedException(): IOException {
  return new IOException('The connection is closed.');
}

function adopt<T>({ options, loop }: Device, work: Promise<T>): Promise<T> {
  return options.clock === 'virtual' ? loop.hold(work) : loop.settle(work);
}

/** The end of an app closes its connections, which must not wake the code that waits on them. */
function whileRunning<T>(device: Device, work: Promise<T>): Promise<T> {
  let isOver = false;
  const forget = device.onDispose(() => (isOver = true));
  return work.finally(() => {
    forget();
    return isOver ? new Promise(() => {}) : undefined;
  });
}

function exceptionFor(error: unknown): Throwable {
  if (error instanceof Throwable) return error;
  if (!(error instanceof NetworkError)) return new IOException(String(error));
  const { kind, message, certificateFault } = error;
  if (certificateFault !== undefined) return certificateExceptionFor(certificateFault, message);
  if (kind === 'forbidden') return new SecurityException(message);
  return kind === 'failed' ? new IOException(message) : new ConnectionNotFoundException(message);
}

/** On a host without a network, a phone can still talk to itself. */
function loneSwitchboardOf(device: Device): Promise<Switchboard> {
  let switchboard = loneSwitchboards.get(device);
  if (switchboard === undefined) {
    switchboard = import('../../device/network/lone-switchboard.ts').then((module) =>
      module.createLoneSwitchboard(device),
    );
    loneSwitchboards.set(device, switchboard);
  }
  return switchboard;
}
