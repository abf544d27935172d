// Watches the sensors of a suite's push URLs while none of its MIDlets runs.
import {
  acceptPush,
  detectPush,
  registerPush,
  sensorOfPushUrl,
  type SensorPush,
} from '../../api/sensor/push.ts';
import type { Device } from '../../device/device.ts';
import type { PushEntry, PushTable } from '../../device/network/push-table.ts';
import { declaredPushes, isSensorUrl } from '../../device/network/push-urls.ts';
import { createSensors } from './index.ts';

const POLL_MS = 50;

function sensorEntries(table: PushTable): [url: string, entry: PushEntry][] {
  return [...table.entries].filter(([url]) => isSensorUrl(url));
}

/** Registers the sensor URLs of the descriptor, and gives the app the value that has started it. */
export function prepareRun(table: PushTable, device: Device): void {
  const { sensors, observer } = device.host;
  for (const { url, midlet, filter } of declaredPushes(device.suite)) {
    if (!isSensorUrl(url) || table.entries.has(url)) continue;
    try {
      registerPush(table, url, { midlet, filter }, sensors);
    } catch (error) {
      observer.notice(`The app cannot be woken by ${url}. ${String(error)}`);
    }
  }

  device.enter();
  for (const [, { inlet }] of sensorEntries(table)) {
    for (const push of inlet.items) acceptPush(push as SensorPush);
  }
}

/** A condition counts when it becomes true. One that is true already would never let an app end. */
export function watchSensors(table: PushTable, signal: AbortSignal): void {
  const entries = sensorEntries(table);
  if (signal.aborted || entries.length === 0) return;
  const sensors = createSensors(true);
  const seenUnmet = new Set<string>();
  for (const [url, { inlet }] of entries) {
    inlet.items.length = 0;
    sensors[sensorOfPushUrl(url, sensors).source]?.setPowered(true);
  }

  const stop = (): void => {
    clearInterval(timer);
    sensors.dispose();
  };
  const timer = setInterval(() => {
    for (const [url, { inlet, filter }] of entries) {
      if (sensors[sensorOfPushUrl(url, sensors).source]?.read() === undefined) continue;
      const push = detectPush(url, sensors, Date.now());
      if (push === undefined) seenUnmet.add(url);
      if (push === undefined || !seenUnmet.has(url)) continue;
      stop();
      // A sensor has no address to screen, and every filter fits itself.
      inlet.offer(push, filter);
      return;
    }
  }, POLL_MS);
  signal.addEventListener('abort', stop);
}
