import { readFile } from 'node:fs/promises';
import '../api/graphics/load-all.ts';
import { Device, type DeviceOptions } from '../device/device.ts';
import type { Host, TimePort } from '../device/host.ts';
import { MemoryStorage } from '../device/storage/memory-storage.ts';
import { DEFAULT_PROFILE } from '../device/profiles/index.ts';
import type { Suite } from '../suite/suite.ts';

export interface TestPhone {
  readonly device: Device;
  /** All that the host was told. */
  readonly heard: { out: string; err: string; uncaught: string[]; notices: string[] };
}

export interface TestPhoneOptions extends Partial<Omit<DeviceOptions, 'host'>> {
  /** Ports to add or replace. */
  readonly host?: Partial<Host>;
}

const nodeTime: TimePort = {
  now: () => performance.now(),
  schedule(callback, delay) {
    if (delay === 0) {
      const immediate = setImmediate(callback);
      return () => clearImmediate(immediate);
    }
    const timeout = setTimeout(callback, delay);
    return () => clearTimeout(timeout);
  },
};

export function createTestSuite(
  files: Readonly<Record<string, Uint8Array>> = {},
  attributes: Readonly<Record<string, string>> = {},
): Suite {
  return {
    name: attributes['MIDlet-Name'] ?? 'Test',
    vendor: attributes['MIDlet-Vendor'] ?? 'midlet-gl',
    version: '1.0',
    fileName: 'test.jar',
    midlets: [],
    attributes: new Map(Object.entries(attributes)),
    paths: Object.keys(files),
    read: (path) => files[path.replace(/^\//, '')],
  };
}

/** A phone in Node on the virtual clock, made current. Drive it with `device.loop.runFor`. */
export function createTestPhone(options: TestPhoneOptions = {}): TestPhone {
  const heard: TestPhone['heard'] = { out: '', err: '', uncaught: [], notices: [] };
  const host: Host = {
    time: nodeTime,
    observer: {
      print: (stream, text) => (heard[stream] += text),
      uncaught: (report) => heard.uncaught.push(report),
      notice: (message) => heard.notices.push(message),
      missing: () => {},
      exited: () => {},
    },
    present: () => {},
    loadAsset: (path) => readFile(new URL(`../../public/${path}`, import.meta.url)),
    storage: new MemoryStorage(),
    ...options.host,
  };
  const device = new Device({
    suite: createTestSuite(),
    profile: DEFAULT_PROFILE,
    screen: DEFAULT_PROFILE.screens[0],
    clock: 'virtual',
    date: Date.UTC(2008, 0, 1),
    frameInterval: 16,
    ...options,
    host,
  });
  device.enter();
  return { device, heard };
}
