import { beforeEach, describe, expect, it } from 'vitest';
import type { Device } from '../../device/device.ts';
import { type Acceleration, accelerationAtTilt, ManualSource } from '../../device/ports/sensors.ts';
import { createTestPhone } from '../../testing/test-phone.ts';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  IOException,
  NullPointerException,
} from '../../vm/runtime/exceptions.ts';
import { ConnectionNotFoundException, Connector } from '../connector/index.ts';
import { ObjectCondition } from './conditions.ts';
import {
  ChannelInfo,
  type Condition,
  type Data,
  LimitCondition,
  MeasurementRange,
  RangeCondition,
  SensorConnection,
  type SensorInfo,
  SensorManager,
  Unit,
} from './index.ts';
import { acceptPush, detectPush, sensorOfPushUrl } from './push.ts';

const INT_URL = 'sensor:acceleration;model=AccelerometerInt';
const NULL = null as never;

let device: Device;
let accelerometer: ManualSource<Acceleration>;

beforeEach(() => {
  accelerometer = new ManualSource({ x: 1.234, y: -0.001, z: 100 });
  const battery = new ManualSource({ level: 0.29, isCharging: false });
  ({ device } = createTestPhone({ date: 5000, host: { sensors: { accelerometer, battery } } }));
  return () => device.dispose();
});

const open = (url = 'sensor:acceleration') => Connector.open<SensorConnection>(url);
const run = (milliseconds: number) => device.loop.runFor(milliseconds);
const firstChannel = (sensor: SensorConnection) =>
  sensor.getChannel(sensor.getSensorInfo().getChannelInfos()[0]!);

function listen(sensor: SensorConnection, size: number, period = 0) {
  const received: Data[][] = [];
  const listener = { dataReceived: (_: unknown, data: Data[]) => received.push(data) };
  sensor.setDataListener(listener, size, period, true);
  return received;
}

function conditionListener() {
  const met: [Data, Condition][] = [];
  return {
    met,
    conditionMet: (_: unknown, data: Data, condition: Condition) => met.push([data, condition]),
  };
}

describe('SensorManager', () => {
  const quantities = (found: SensorInfo[]) => found.map((info) => info.getQuantity());

  it('finds by quantity, by context type, or everything', () => {
    expect(SensorManager.findSensors(null, null)).toHaveLength(4);
    expect(quantities(SensorManager.findSensors(null, 'device'))).toEqual([
      'battery_charge',
      'charger_state',
    ]);
    expect(SensorManager.findSensors('acceleration', 'device')).toEqual([]);
    expect(() => SensorManager.findSensors(null, 'pocket')).toThrow(IllegalArgumentException);
  });

  it("finds each sensor, and only that, by the sensor's URL", () => {
    for (const info of SensorManager.findSensors(null, null)) {
      const found = SensorManager.findSensors(info.getUrl());
      expect(found).toHaveLength(1);
      expect(found[0]).toBe(info);
    }
    expect(SensorManager.findSensors('sensor:acceleration;location=arm')).toEqual([]);
  });

  it.each([
    'acceleration',
    'sensor:',
    'sensor:acceleration;contextType=pocket',
    'sensor:acceleration;model=a;contextType=user',
    'sensor:acceleration?channel=axis_x&limit=1&op=gt',
  ])('refuses the URL %s', (url) => {
    expect(() => SensorManager.findSensors(url)).toThrow(IllegalArgumentException);
  });

  it('has no battery where the host has none', async () => {
    createTestPhone({ host: { sensors: { accelerometer } } });
    expect(SensorManager.findSensors(null, 'device')).toEqual([]);
    await expect(open('sensor:battery_charge')).rejects.toThrow(ConnectionNotFoundException);
  });

  it('tells a new listener once how its sensor is, and a removed one nothing', async () => {
    const heard: SensorInfo[] = [];
    const listener = {
      sensorAvailable: (info: SensorInfo) => heard.push(info),
      sensorUnavailable() {},
    };
    const removed = { ...listener };
    SensorManager.addSensorListener(listener, 'battery_charge');
    SensorManager.addSensorListener(
      listener,
      SensorManager.findSensors('sensor:battery_charge')[0]!,
    );
    SensorManager.addSensorListener(removed, 'acceleration');
    SensorManager.removeSensorListener(removed);
    await run(10);
    expect(quantities(heard)).toEqual(['battery_charge']);
  });
});

describe('SensorInfo', () => {
  it('describes the accelerometer as appendix E does', () => {
    const channels = SensorManager.findSensors('acceleration', 'user')[0]!.getChannelInfos();
    expect(channels.map((channel) => channel.getName())).toEqual(['axis_x', 'axis_y', 'axis_z']);
    for (const channel of channels) {
      expect([channel.getDataType(), channel.getScale()]).toEqual([ChannelInfo.TYPE_DOUBLE, 0]);
      expect(channel.getUnit()).toBe(Unit.getUnit('m/s^2'));
      expect(channel.getMeasurementRanges()[0]!.getSmallestValue()).toBe(-58.84);
    }
  });

  it('has a value for each property that it lists, and for no other', () => {
    const info = SensorManager.findSensors(null, null)[0]!;
    for (const name of info.getPropertyNames()) expect(info.getProperty(name)).toBeTruthy();
    expect(() => info.getProperty('location')).toThrow(IllegalArgumentException);
    expect(() => info.getProperty(NULL)).toThrow(NullPointerException);
  });

  it('has no empty unit and no backward range', () => {
    expect(() => Unit.getUnit('')).toThrow(IllegalArgumentException);
    expect(() => new MeasurementRange(2, 1, 0)).toThrow(IllegalArgumentException);
    expect(() => new MeasurementRange(1, 2, -1)).toThrow(IllegalArgumentException);
  });
});

describe('SensorConnection', () => {
  it("gives values in each channel's type, scale, resolution and range", async () => {
    const doubles = await (await open()).getData(1);
    const ints = await (await open(INT_URL)).getData(1);
    expect(doubles.map((data) => data.getDoubleValues()[0])).toEqual([1.23, 0, 58.84]);
    expect(ints.map((data) => data.getIntValues()[0])).toEqual([12, 0, 588]);
    expect(() => doubles[0]!.getIntValues()).toThrow(IllegalStateException);
    expect(() => ints[0]!.getDoubleValues()).toThrow(IllegalStateException);
    expect(() => ints[0]!.getObjectValues()).toThrow(IllegalStateException);
  });

  it('gives the charge in per cent, and the charger as 0 or 1', async () => {
    const read = async (url: string) => (await (await open(url)).getData(1))[0]!.getIntValues()[0];
    expect([await read('sensor:battery_charge'), await read('sensor:charger_state')]).toEqual([
      29, 0,
    ]);
  });

  it('ends getData at its size or its period, whichever comes first', async () => {
    const requests = [
      (await open()).getData(3, 1000),
      (await open()).getData(100, 90),
      (await open()).getData(0, 60_000),
    ];
    await run(6000);
    const counts = (await Promise.all(requests)).map(([x]) => x!.getDoubleValues().length);
    expect(counts).toEqual([3, 5, 256]);
  });

  it('gives no Data if no value came within the period', async () => {
    accelerometer.reading = undefined;
    const request = (await open()).getData(0, 50);
    await run(100);
    expect(await request).toEqual([]);
  });

  it('gives only the extras that were asked for', async () => {
    const [x] = await (await open()).getData(1, 0, true, true, false);
    expect([x!.getTimestamp(0), x!.getUncertainty(0)]).toEqual([5000, 0]);
    expect(() => x!.isValid(0)).toThrow(IllegalStateException);
    expect(() => x!.getTimestamp(1)).toThrow(IndexOutOfBoundsException);
  });

  it('fills buffers at 50 Hz, each after the last', async () => {
    const received = listen(await open(), 2);
    await run(110);
    const times = received.flatMap(([x]) => [x!.getTimestamp(0), x!.getTimestamp(1)]);
    expect(times).toEqual([5000, 5020, 5040, 5060, 5080, 5100]);
  });

  it('sends a buffer at the end of each period, at the rate of its control', async () => {
    const sensor = await open();
    const control = sensor.getControl('SampleRateControl');
    control.setSampleRate(100);
    const received = listen(sensor, 0, 95);
    await run(100);
    expect(received.map(([x]) => x!.getDoubleValues().length)).toEqual([10]);
    expect(() => control.setSampleRate(101)).toThrow(IllegalArgumentException);
    control.execute();
    expect(control.getSampleRate()).toBe(50);
  });

  it('refuses a buffer with no limit, or of over 256 values', async () => {
    const sensor = await open();
    expect(() => listen(sensor, 0)).toThrow(IllegalArgumentException);
    await expect(sensor.getData(257)).rejects.toThrow(IllegalArgumentException);
  });

  it('goes from opened to listening and back, and stays closed', async () => {
    const sensor = await open();
    listen(sensor, 1);
    expect(sensor.getState()).toBe(SensorConnection.STATE_LISTENING);
    await expect(sensor.getData(1)).rejects.toThrow(IllegalStateException);
    sensor.removeDataListener();
    expect(sensor.getState()).toBe(SensorConnection.STATE_OPENED);
    sensor.close();
    await expect(sensor.getData(1)).rejects.toThrow(IOException);
    expect(() => listen(sensor, 1)).toThrow(IllegalStateException);
    expect(() => firstChannel(sensor).removeAllConditions()).toThrow(IllegalStateException);
  });

  it('leaves nothing running once the last connection is closed', async () => {
    const [first, second] = [await open(), await open(INT_URL)];
    const received = listen(first, 1);
    firstChannel(second).addCondition(conditionListener(), new LimitCondition(0, 'lt'));
    await run(10);
    first.close();
    first.close();
    expect(accelerometer.isPowered).toBe(true);
    second.close();
    await run(100);
    expect([accelerometer.isPowered, device.queues.size, received.length]).toEqual([false, 0, 1]);
  });
});

describe('conditions', () => {
  it.each([
    ['eq', [false, true, false]],
    ['lt', [true, false, false]],
    ['le', [true, true, false]],
    ['gt', [false, false, true]],
    ['ge', [false, true, true]],
  ])('a limit compares by %s', (operator, expected) => {
    expect([4, 5, 6].map((value) => new LimitCondition(5, operator).isMet(value))).toEqual(
      expected,
    );
  });

  it('a range includes the ends that its operators include, and is never empty', () => {
    const range = new RangeCondition(1, 'gt', 3, 'le');
    expect([1, 2, 3, 4].map((value) => range.isMet(value))).toEqual([false, true, true, false]);
    expect(new RangeCondition(1, 'ge', 1, 'le').isMet(1)).toBe(true);
    expect(() => new RangeCondition(1, 'ge', 1, 'lt')).toThrow(IllegalArgumentException);
    expect(() => new RangeCondition(2, 'ge', 1, 'le')).toThrow(IllegalArgumentException);
    expect(() => new RangeCondition(1, 'lt', 2, 'le')).toThrow(IllegalArgumentException);
  });

  it('each one that is met gives one notification, and is removed', async () => {
    const channel = firstChannel(await open());
    const listener = conditionListener();
    const conditions = [
      new LimitCondition(2, 'gt'),
      new RangeCondition(2, 'gt', 4, 'lt'),
      new LimitCondition(9, 'gt'),
    ];
    for (const each of [...conditions, ...conditions]) channel.addCondition(listener, each);
    await run(50);
    accelerometer.reading = { x: 3, y: 0, z: 0 };
    await run(100);

    expect(listener.met.map(([, condition]) => condition)).toEqual(conditions.slice(0, 2));
    const [data] = listener.met[0]!;
    expect([...data.getDoubleValues(), data.getTimestamp(0), data.isValid(0)]).toEqual([
      3,
      5060,
      true,
    ]);
    expect(channel.getConditions(listener)).toEqual([conditions[2]]);
  });

  it('are removed by identity', async () => {
    const channel = firstChannel(await open());
    const [listener, condition] = [conditionListener(), new LimitCondition(2, 'gt')];
    channel.addCondition(listener, condition);
    channel.removeCondition(listener, new LimitCondition(2, 'gt'));
    channel.removeConditionListener(conditionListener());
    expect(channel.getConditions(listener)).toHaveLength(1);
    channel.removeCondition(listener, condition);
    expect(channel.getConditions(listener)).toEqual([]);
  });

  it('a channel of numbers takes neither an ObjectCondition nor null', async () => {
    const channel = firstChannel(await open());
    const add = (condition: Condition | null) =>
      channel.addCondition(conditionListener(), condition);
    expect(() => add(new ObjectCondition('up'))).toThrow(IllegalArgumentException);
    expect(() => add(null)).toThrow(NullPointerException);
  });
});

describe('push URLs', () => {
  it("a channel's URL names each condition once, in base units, and can be registered", async () => {
    const channel = firstChannel(await open(INT_URL));
    channel.addCondition(conditionListener(), new LimitCondition(50, 'gt'));
    channel.addCondition(conditionListener(), new LimitCondition(50, 'gt'));
    channel.addCondition(conditionListener(), new RangeCondition(-35, 'ge', 1e-9, 'lt'));
    const url = channel.getChannelUrl();
    expect(url).toMatch(
      /^channel=axis_x&limit=5\.0&op=gt&lowerLimit=-3\.5&lowerOp=ge&upperLimit=0\.0{9}10*&upperOp=lt$/,
    );
    expect(sensorOfPushUrl(`${INT_URL}?${url}`, { accelerometer }).model).toBe('AccelerometerInt');
  });

  it.each([
    ['sensor:acceleration?', IllegalArgumentException],
    ['sensor:acceleration?channel=axis_x', IllegalArgumentException],
    ['sensor:acceleration?limit=1&op=gt', IllegalArgumentException],
    ['sensor:acceleration?channel=axis_x&limit=1&op=ne', IllegalArgumentException],
    ['sensor:acceleration', ConnectionNotFoundException],
    ['sensor:acceleration?channel=axis_w&limit=1&op=gt', ConnectionNotFoundException],
    ['sensor:humidity?channel=humidity&limit=1&op=gt', ConnectionNotFoundException],
  ])('refuses %s', (url, exception) => {
    expect(() => sensorOfPushUrl(url, { accelerometer })).toThrow(exception);
  });

  it('a null condition gets the value that started the app, once, on any channel', async () => {
    const url = `${INT_URL}?channel=axis_x&limit=5&op=gt&channel=axis_y&limit=4&op=ge`;
    expect(detectPush(url, { accelerometer }, 77)).toBeUndefined();
    // Half of gravity is 4.90 m/s².
    accelerometer.reading = accelerationAtTilt(0, 30);
    acceptPush(detectPush(url, { accelerometer }, 77)!);

    const channel = firstChannel(await open(INT_URL));
    const listener = conditionListener();
    channel.addCondition(listener, null);
    channel.addCondition(listener, null);
    await run(10);
    expect(listener.met).toHaveLength(1);
    const [data, condition] = listener.met[0]!;
    expect(data.getChannelInfo().getName()).toBe('axis_y');
    expect([...data.getIntValues(), data.getTimestamp(0)]).toEqual([49, 77]);
    expect(condition).toEqual(new LimitCondition(40, 'ge'));
  });
});
