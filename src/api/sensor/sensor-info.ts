import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { requireNonNull } from '../lang/checks.ts';
import { ChannelInfo } from './channel-info.ts';
import type { SensorModel } from './models.ts';

export const MAX_BUFFER_SIZE = 256;

type Property = string | number | boolean;

export class SensorInfo extends JavaObject {
  static readonly CONN_EMBEDDED = 1;
  static readonly CONN_REMOTE = 2;
  static readonly CONN_SHORT_RANGE_WIRELESS = 4;
  static readonly CONN_WIRED = 8;
  static readonly CONTEXT_TYPE_AMBIENT = 'ambient';
  static readonly CONTEXT_TYPE_DEVICE = 'device';
  static readonly CONTEXT_TYPE_USER = 'user';
  static readonly CONTEXT_TYPE_VEHICLE = 'vehicle';
  static readonly PROP_IS_CONTROLLABLE = 'controllable';
  static readonly PROP_IS_REPORTING_ERRORS = 'errorsReported';
  static readonly PROP_LATITUDE = 'latitude';
  static readonly PROP_LOCATION = 'location';
  static readonly PROP_LONGITUDE = 'longitude';
  static readonly PROP_MAX_RATE = 'maxSamplingRate';
  static readonly PROP_PERMISSION = 'permission';
  static readonly PROP_VENDOR = 'vendor';
  static readonly PROP_VERSION = 'version';

  /** @internal */
  readonly model: SensorModel;
  private readonly channels: readonly ChannelInfo[];

  /** @internal */
  constructor(model: SensorModel) {
    super();
    this.model = model;
    this.channels = model.channels.map((channel) => new ChannelInfo(channel));
  }

  getQuantity(): string {
    return this.model.quantity;
  }

  getContextType(): string {
    return this.model.contextType;
  }

  getModel(): string {
    return this.model.model;
  }

  getDescription(): string {
    return this.model.description;
  }

  getUrl(): string {
    const { quantity, contextType, model } = this.model;
    return `sensor:${quantity};contextType=${contextType};model=${model}`;
  }

  getChannelInfos(): ChannelInfo[] {
    return [...this.channels];
  }

  getConnectionType(): number {
    return SensorInfo.CONN_EMBEDDED;
  }

  getMaxBufferSize(): number {
    return MAX_BUFFER_SIZE;
  }

  getPropertyNames(): string[] {
    return [...this.properties().keys()];
  }

  getProperty(name: string): Property {
    const value = this.properties().get(requireNonNull(name));
    if (value === undefined) throw new IllegalArgumentException(`There is no property "${name}".`);
    return value;
  }

  /** False only after a save state has moved to a browser that lacks the sensor. */
  isAvailable(): boolean {
    return currentDevice().host.sensors?.[this.model.source] !== undefined;
  }

  /** A built-in sensor is always there, so its arrival can start nothing. */
  isAvailabilityPushSupported(): boolean {
    return false;
  }

  isConditionPushSupported(): boolean {
    return true;
  }

  private properties(): Map<string, Property> {
    return new Map<string, Property>([
      [SensorInfo.PROP_IS_CONTROLLABLE, true],
      [SensorInfo.PROP_MAX_RATE, this.model.maxRate],
      [SensorInfo.PROP_VENDOR, 'midlet-gl'],
      [SensorInfo.PROP_VERSION, '1.0'],
    ]);
  }
}
