import { currentDevice } from '../../device/current-device.ts';
import { EventQueue } from '../../device/event-queue.ts';
import type { SensorPort } from '../../device/ports/sensors.ts';
import { SENSOR_MODELS } from './models.ts';
import type { SensorPush } from './push.ts';
import { SensorInfo } from './sensor-info.ts';
import { matches, type SensorQuery } from './urls.ts';

/** What the sensors of one phone share. */
export class SensorHub {
  readonly sensors = SENSOR_MODELS.map((model) => new SensorInfo(model));
  /** Takes the samples. It never calls the app, so a slow listener delays none of them. */
  readonly sampling = new EventQueue();
  /** Calls the app's listeners, one after another. */
  readonly callbacks = new EventQueue();
  wasStartedByPush = false;
  /** What started the app, until the app asks for it or closes that sensor. */
  pendingPush: SensorPush | undefined = undefined;
  private readonly openConnections = new Map<keyof SensorPort, number>();

  find(query: SensorQuery): SensorInfo[] {
    return this.sensors.filter((sensor) => sensor.isAvailable() && matches(sensor.model, query));
  }

  countConnection({ model: { source } }: SensorInfo, change: 1 | -1): void {
    this.openConnections.set(source, (this.openConnections.get(source) ?? 0) + change);
    this.powerSources();
  }

  powerSources(): void {
    const { sensors } = currentDevice().host;
    for (const [source, count] of this.openConnections) sensors?.[source]?.setPowered(count > 0);
  }
}

export function currentHub(): SensorHub {
  return currentDevice().state(SensorHub);
}
