// The phone's sensors, as appendix E of JSR 256 defines them. Nothing here needs a running phone.
import { clamp } from '../../common/numbers.ts';
import { alongTurnedAxes, type SensorPort } from '../../device/ports/sensors.ts';

export interface ChannelModel {
  readonly name: string;
  readonly unit: string;
  readonly isInteger: boolean;
  /** A value times ten to this power is in `unit`. */
  readonly scale: number;
  /** These three are in the channel's scale. */
  readonly smallest: number;
  readonly largest: number;
  readonly resolution: number;
}

export interface SensorModel {
  readonly quantity: string;
  readonly contextType: string;
  readonly model: string;
  readonly description: string;
  readonly source: keyof SensorPort;
  /** In hertz. */
  readonly usualRate: number;
  readonly maxRate: number;
  readonly channels: readonly ChannelModel[];
}

type Encoding = Omit<ChannelModel, 'name' | 'unit'>;

// Each reaches 6 g.
const DOUBLES: Encoding = {
  isInteger: false,
  scale: 0,
  smallest: -58.84,
  largest: 58.84,
  resolution: 0.01,
};
/** Tenths: apps that prefer ints use them unscaled, even as pixels, and so expect small ones. */
const INTS: Encoding = { isInteger: true, scale: -1, smallest: -588, largest: 588, resolution: 1 };

function accelerometer(model: string, encoding: Encoding): SensorModel {
  return {
    quantity: 'acceleration',
    contextType: 'user',
    model,
    description:
      'Accelerometer, gravity included. axis_x points to the right of the phone, axis_y to its ' +
      'top and axis_z out of its screen.',
    source: 'accelerometer',
    usualRate: 50,
    maxRate: 100,
    channels: ['axis_x', 'axis_y', 'axis_z'].map((name) => ({ name, unit: 'm/s^2', ...encoding })),
  };
}

function batterySensor(name: string, unit: string, largest: number, meaning: string): SensorModel {
  return {
    quantity: name,
    contextType: 'device',
    model: 'Battery',
    description: `Battery sensor. ${name} is ${meaning}.`,
    source: 'battery',
    usualRate: 10,
    maxRate: 10,
    channels: [{ name, unit, isInteger: true, scale: 0, smallest: 0, largest, resolution: 1 }],
  };
}

/** Games look for an accelerometer of the data type that they read, so there is one of each. */
export const SENSOR_MODELS: readonly SensorModel[] = [
  accelerometer('AccelerometerDouble', DOUBLES),
  accelerometer('AccelerometerInt', INTS),
  batterySensor('battery_charge', '%', 100, 'the charge that is left, in per cent'),
  batterySensor('charger_state', 'boolean', 1, '1 while a charger is connected, and else 0'),
];

/** A value of a channel, in its base unit. Dividing gives the nearest double to the decimal. */
export function inBaseUnit(value: number, { scale }: ChannelModel): number {
  return value / 10 ** -scale;
}

/** The latest value of each channel, in its scale. `turns` is the body's, from the picture. */
export function measure(model: SensorModel, port: SensorPort, turns = 0): number[] | undefined {
  return readInBaseUnits(model, port, turns)?.map((value, index) => {
    const { scale, resolution, smallest, largest } = model.channels[index]!;
    const stepsInOne = Math.round(1 / resolution);
    // Adding 0 turns a negative zero, which Java would print, into a positive one.
    const rounded = Math.round(value * 10 ** -scale * stepsInOne) / stepsInOne + 0;
    return clamp(rounded, smallest, largest);
  });
}

function readInBaseUnits(
  model: SensorModel,
  port: SensorPort,
  turns: number,
): number[] | undefined {
  if (model.source === 'accelerometer') {
    const reading = port.accelerometer?.read();
    if (reading === undefined) return undefined;
    const { x, y, z } = alongTurnedAxes(reading, turns);
    return [x, y, z];
  }
  const battery = port.battery?.read();
  if (battery === undefined) return undefined;
  return [model.quantity === 'battery_charge' ? battery.level * 100 : Number(battery.isCharging)];
}
