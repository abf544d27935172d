import { IllegalStateException, IndexOutOfBoundsException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { ChannelInfo } from './channel-info.ts';

/** What the app asked to have beside each value. */
export interface Extras {
  readonly timestamp: boolean;
  readonly uncertainty: boolean;
  readonly validity: boolean;
}

export const ALL_EXTRAS: Extras = { timestamp: true, uncertainty: true, validity: true };

/** Some values of one channel, oldest first. */
export class Data extends JavaObject {
  private readonly channel: ChannelInfo;
  private readonly values: readonly number[];
  private readonly timestamps: readonly number[];
  private readonly extras: Extras;

  /** @internal */
  constructor(
    channel: ChannelInfo,
    values: readonly number[],
    timestamps: readonly number[],
    extras: Extras,
  ) {
    super();
    this.channel = channel;
    this.values = values;
    this.timestamps = timestamps;
    this.extras = extras;
  }

  getChannelInfo(): ChannelInfo {
    return this.channel;
  }

  getDoubleValues(): Float64Array {
    if (this.channel.getDataType() !== ChannelInfo.TYPE_DOUBLE) throw this.lackOf('doubles');
    return Float64Array.from(this.values);
  }

  getIntValues(): Int32Array {
    if (this.channel.getDataType() !== ChannelInfo.TYPE_INT) throw this.lackOf('ints');
    return Int32Array.from(this.values);
  }

  /** Always throws, since every channel of the phone holds numbers. */
  getObjectValues(): unknown[] {
    throw this.lackOf('objects');
  }

  getTimestamp(index: number): number {
    this.check('timestamp', index);
    return this.timestamps[index]!;
  }

  /** Zero, as the specification demands of a channel whose accuracy is unknown. */
  getUncertainty(index: number): number {
    this.check('uncertainty', index);
    return 0;
  }

  /** A sensor that has no reading gives no value, so each value is valid. */
  isValid(index: number): boolean {
    this.check('validity', index);
    return true;
  }

  private lackOf(type: string): IllegalStateException {
    return new IllegalStateException(`The channel ${this.channel.getName()} holds no ${type}.`);
  }

  private check(extra: keyof Extras, index: number): void {
    if (!this.extras[extra]) throw new IllegalStateException(`The ${extra} was not asked for.`);
    if (this.values[index] === undefined) {
      throw new IndexOutOfBoundsException(`Index ${index} of ${this.values.length} values`);
    }
  }
}
