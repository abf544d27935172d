import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import type { ChannelInfo } from './channel-info.ts';
import { Data, type Extras } from './data.ts';
import { MAX_BUFFER_SIZE } from './sensor-info.ts';

/** The arguments of `getData` and `setDataListener`. A size or a period below 1 sets no limit. */
export type BufferArguments = [
  bufferSize: number,
  bufferingPeriod?: number,
  isTimestampIncluded?: boolean,
  isUncertaintyIncluded?: boolean,
  isValidityIncluded?: boolean,
];

/** Gathers samples until it has enough or its time is up. */
export class SampleBuffer {
  /** On the app's clock. */
  endsAt = Infinity;
  private readonly size: number;
  private readonly period: number;
  private readonly extras: Extras;
  private rows: (readonly number[])[] = [];
  private timestamps: number[] = [];

  constructor(...args: BufferArguments) {
    const [size, period = 0, timestamp = false, uncertainty = false, validity = false] = args;
    if (!(size >= 1 || period >= 1)) {
      throw new IllegalArgumentException('A buffer needs a size or a period.');
    }
    if (size > MAX_BUFFER_SIZE) {
      throw new IllegalArgumentException(`A buffer holds ${MAX_BUFFER_SIZE} values, not ${size}.`);
    }
    this.size = size >= 1 ? size : MAX_BUFFER_SIZE;
    this.period = period >= 1 ? period : Infinity;
    this.extras = { timestamp, uncertainty, validity };
    this.restart();
  }

  add(values: readonly number[], timestamp: number): void {
    if (this.rows.length >= this.size) return;
    this.rows.push(values);
    this.timestamps.push(timestamp);
  }

  isReady(now: number): boolean {
    return this.rows.length >= this.size || now >= this.endsAt;
  }

  /** Gives a `Data` for each channel, or none if there was no sample, and begins again. */
  take(channels: readonly ChannelInfo[]): Data[] {
    const { rows, timestamps, extras } = this;
    this.restart();
    if (rows.length === 0) return [];
    return channels.map((channel, index) => {
      const values = rows.map((row) => row[index]!);
      return new Data(channel, values, timestamps, extras);
    });
  }

  private restart(): void {
    this.rows = [];
    this.timestamps = [];
    this.endsAt = currentDevice().clock.now() + this.period;
  }
}
