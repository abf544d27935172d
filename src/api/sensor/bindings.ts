import { currentDevice } from '../../device/current-device.ts';
import { type ApiPackage, bindClass } from '../../vm/binding/binding.ts';
import { JavaBoolean, JavaFloat } from '../lang/boxes.ts';
import { ChannelInfo } from './channel-info.ts';
import { Channel } from './channel.ts';
import { LimitCondition, ObjectCondition, RangeCondition } from './conditions.ts';
import { Data } from './data.ts';
import { currentHub, SensorHub } from './hub.ts';
import { CONDITION_TESTS, CONTROL, SENSOR, sensorInterfaces } from './interfaces.ts';
import { MeasurementRange } from './measurement-range.ts';
import { orientationBindings } from './orientation/bindings.ts';
import { OrientationWatch } from './orientation/orientation.ts';
import './protocol.ts';
import { SampleBuffer } from './sample-buffer.ts';
import { SampleRateControl } from './sample-rate-control.ts';
import { Sampler } from './sampler.ts';
import { SensorConnection } from './sensor-connection.ts';
import { SensorInfo } from './sensor-info.ts';
import { AvailabilityWatch, SensorManager } from './sensor-manager.ts';
import { Subscription } from './subscription.ts';
import { Unit, Units } from './unit.ts';

function boxedProperty(sensor: SensorInfo, name: string): unknown {
  const value = sensor.getProperty(name);
  if (typeof value === 'number') return new JavaFloat(value);
  return value === true ? JavaBoolean.TRUE : value;
}

const classes = [
  bindClass(`${SENSOR}.SensorManager`, SensorManager, {
    modifier: 'final',
    members: [
      'static SensorInfo[] findSensors(String)',
      'static SensorInfo[] findSensors(String, String)',
      'static void addSensorListener(SensorListener, SensorInfo)',
      'static void addSensorListener(SensorListener, String)',
      'static void removeSensorListener(SensorListener)',
    ],
  }),
  bindClass(`${SENSOR}.Unit`, Unit, {
    members: ['static Unit getUnit(String)', 'String toString()'],
  }),
  bindClass(`${SENSOR}.MeasurementRange`, MeasurementRange, {
    members: [
      'MeasurementRange(double, double, double)',
      'double getSmallestValue()',
      'double getLargestValue()',
      'double getResolution()',
    ],
  }),
  bindClass(`${SENSOR}.LimitCondition`, LimitCondition, {
    modifier: 'final',
    interfaces: ['Condition'],
    members: [
      'LimitCondition(double, String)',
      'final double getLimit()',
      'final String getOperator()',
      ...CONDITION_TESTS,
    ],
  }),
  bindClass(`${SENSOR}.RangeCondition`, RangeCondition, {
    modifier: 'final',
    interfaces: ['Condition'],
    members: [
      'RangeCondition(double, String, double, String)',
      'final double getLowerLimit()',
      'final String getLowerOp()',
      'final double getUpperLimit()',
      'final String getUpperOp()',
      ...CONDITION_TESTS,
    ],
  }),
  bindClass(`${SENSOR}.ObjectCondition`, ObjectCondition, {
    modifier: 'final',
    interfaces: ['Condition'],
    members: ['ObjectCondition(Object)', 'final Object getLimit()', ...CONDITION_TESTS],
  }),
];

const implementations = [
  bindClass(`${SENSOR}.PhoneSensorInfo`, SensorInfo, {
    hidden: true,
    interfaces: ['SensorInfo'],
    members: [['Object getProperty(String)', boxedProperty]],
  }),
  bindClass(`${SENSOR}.PhoneChannelInfo`, ChannelInfo, {
    hidden: true,
    interfaces: ['ChannelInfo'],
  }),
  bindClass(`${SENSOR}.PhoneSensorConnection`, SensorConnection, {
    hidden: true,
    interfaces: ['SensorConnection', `${CONTROL}.Controllable`],
  }),
  bindClass(`${SENSOR}.PhoneChannel`, Channel, { hidden: true, interfaces: ['Channel'] }),
  bindClass(`${SENSOR}.PhoneData`, Data, { hidden: true, interfaces: ['Data'] }),
  bindClass(`${CONTROL}.PhoneSampleRateControl`, SampleRateControl, {
    hidden: true,
    interfaces: ['SampleRateControl'],
  }),
];

export default {
  bindings: [...sensorInterfaces, ...classes, ...implementations, ...orientationBindings],
  stateClasses: {
    'sensor.AvailabilityWatch': AvailabilityWatch,
    'sensor.OrientationWatch': OrientationWatch,
    'sensor.SampleBuffer': SampleBuffer,
    'sensor.Sampler': Sampler,
    'sensor.SensorHub': SensorHub,
    'sensor.Subscription': Subscription,
    'sensor.Units': Units,
  },
  afterRestore() {
    const device = currentDevice();
    currentHub().powerSources();
    device.state(AvailabilityWatch).announce();
    device.state(OrientationWatch).connect();
  },
} satisfies ApiPackage;
