// Starting an app when a sensor meets a condition of its push URL.
import { Inlet } from '../../device/network/inlet.ts';
import type { PushEntry, PushTable } from '../../device/network/push-table.ts';
import type { SensorPort } from '../../device/ports/sensors.ts';
import { IOException } from '../../vm/runtime/exceptions.ts';
import { ConnectionNotFoundException } from '../connector/exceptions.ts';
import type { Condition } from './conditions.ts';
import { ALL_EXTRAS, Data } from './data.ts';
import { currentHub } from './hub.ts';
import { inBaseUnit, measure, SENSOR_MODELS, type SensorModel } from './models.ts';
import type { SensorInfo } from './sensor-info.ts';
import { convertLimits, matches, parsePushUrl } from './urls.ts';

/** The value that started an app. */
export interface SensorPush {
  readonly url: string;
  /** Which of the URL's conditions was met. */
  readonly conditionIndex: number;
  /** In the channel's base unit. */
  readonly value: number;
  readonly timestamp: number;
}

/** The sensor that a push URL watches. Throws as `PushRegistry.registerConnection` does. */
export function sensorOfPushUrl(url: string, port: SensorPort | undefined): SensorModel {
  const { query, conditions } = parsePushUrl(url);
  if (conditions.length === 0) {
    throw new ConnectionNotFoundException(`A built-in sensor needs a condition to push: ${url}`);
  }
  const sensor = SENSOR_MODELS.find(
    (model) =>
      port?.[model.source] !== undefined &&
      matches(model, query) &&
      conditions.every(({ channel }) => model.channels.some(({ name }) => name === channel)),
  );
  if (sensor === undefined) throw new ConnectionNotFoundException(`There is no sensor at ${url}`);
  return sensor;
}

export function registerPush(
  table: PushTable,
  url: string,
  wish: Omit<PushEntry, 'inlet'>,
  port: SensorPort | undefined,
): void {
  sensorOfPushUrl(url, port);
  if (table.entries.has(url)) throw new IOException(`${url} is already registered.`);
  table.add(url, { ...wish, inlet: new Inlet() });
}

/** Tests the latest reading against a push URL. It needs no running phone. */
export function detectPush(url: string, port: SensorPort, date: number): SensorPush | undefined {
  const sensor = sensorOfPushUrl(url, port);
  const values = measure(sensor, port);
  if (values === undefined) return undefined;
  for (const [conditionIndex, { channel, condition }] of parsePushUrl(url).conditions.entries()) {
    const index = sensor.channels.findIndex(({ name }) => name === channel);
    const value = inBaseUnit(values[index]!, sensor.channels[index]!);
    if (condition.isMet(value)) return { url, conditionIndex, value, timestamp: date };
  }
  return undefined;
}

/** Keeps `push` for the app that it is starting on the current phone. */
export function acceptPush(push: SensorPush): void {
  const hub = currentHub();
  hub.wasStartedByPush = true;
  hub.pendingPush = push;
}

/** Gives up the pending push, in the scale of `sensor`, if it is that sensor's. */
export function takePush(sensor: SensorInfo): { data: Data; condition: Condition } | undefined {
  const hub = currentHub();
  const push = hub.pendingPush;
  if (push === undefined) return undefined;
  const { query, conditions } = parsePushUrl(push.url);
  if (!matches(sensor.model, query)) return undefined;
  hub.pendingPush = undefined;

  const { channel, condition } = conditions[push.conditionIndex]!;
  const info = sensor.getChannelInfos().find((each) => each.getName() === channel)!;
  const inScale = (value: number): number => value * 10 ** -info.getScale();
  const value = info.model.isInteger ? Math.round(inScale(push.value)) : push.value;
  return {
    data: new Data(info, [value], [push.timestamp], ALL_EXTRAS),
    condition: convertLimits(condition, inScale),
  };
}
