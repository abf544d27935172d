import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException, SecurityException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { ConsoleStream } from '../io/console-stream.ts';
import { requireNonNull } from './checks.ts';

// A good phone's heap. The figures never change, as the host's own heap must not affect a run.
const TOTAL_MEMORY = 8 * 1024 * 1024;
const FREE_MEMORY = 6 * 1024 * 1024;

/** The date on the phone's clock, in milliseconds since 1970. */
export function currentTimeMillis(): number {
  return currentDevice().clock.date();
}

/** Resolves after some time on the phone's clock. */
export function sleep(milliseconds: number): Promise<void> {
  return currentDevice().loop.sleep(milliseconds);
}

/** Writes a line to the app's standard output. */
export function println(value: unknown = ''): void {
  System.out.println(String(value));
}

/** A system property, such as `microedition.platform`, or null if the phone has none such. */
export function getProperty(key: string): string | null {
  if (requireNonNull(key) === '') throw new IllegalArgumentException('The key is empty.');
  const { properties } = currentDevice().profile;
  return Object.hasOwn(properties, key) ? properties[key]! : null;
}

export class System extends JavaObject {
  static readonly out = new ConsoleStream('out');
  static readonly err = new ConsoleStream('err');

  /** MIDP forbids it. */
  static exit(): never {
    throw new SecurityException('A MIDlet ends by calling notifyDestroyed.');
  }

  /** A hint, which the host's collector has no way to take. */
  static gc(): void {}
}

export class Runtime extends JavaObject {
  static getRuntime(): Runtime {
    return currentDevice().state(Runtime);
  }

  totalMemory(): number {
    return TOTAL_MEMORY;
  }

  freeMemory(): number {
    return FREE_MEMORY;
  }
}
