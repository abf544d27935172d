import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { once } from '../../vm/runtime/replay.ts';
import { requireNonNull } from '../lang/checks.ts';
import { currentHub } from './hub.ts';
import type { SensorInfo } from './sensor-info.ts';
import { CONTEXT_TYPES, parseSensorUrl } from './urls.ts';

export interface SensorListener {
  sensorAvailable(info: SensorInfo): void;
  sensorUnavailable(info: SensorInfo): void;
}

export class SensorManager extends JavaObject {
  static findSensors(url: string): SensorInfo[];
  /** A null argument matches every sensor. */
  static findSensors(quantity: string | null, contextType: string | null): SensorInfo[];
  static findSensors(first: string | null, contextType?: string | null): SensorInfo[] {
    if (contextType === undefined) return currentHub().find(parseSensorUrl(requireNonNull(first)));
    if (contextType !== null && !CONTEXT_TYPES.includes(contextType)) {
      throw new IllegalArgumentException(`There is no context type "${contextType}".`);
    }
    return currentHub().find({
      quantity: first ?? undefined,
      contextType: contextType ?? undefined,
    });
  }

  /** Watches one sensor, or all of a quantity. The listener first hears how they are now. */
  static addSensorListener(listener: SensorListener, subject: SensorInfo | string): void {
    requireNonNull(listener);
    requireNonNull(subject);
    const hub = currentHub();
    if (typeof subject !== 'string' && !hub.sensors.includes(subject)) {
      throw new IllegalArgumentException("The sensor is not one of this phone's.");
    }
    const sensors = typeof subject === 'string' ? hub.find({ quantity: subject }) : [subject];
    currentDevice().state(AvailabilityWatch).add(listener, sensors);
  }

  static removeSensorListener(listener: SensorListener): void {
    currentDevice().state(AvailabilityWatch).listeners.delete(requireNonNull(listener));
  }
}

export class AvailabilityWatch {
  /** For each listener, whether each of its sensors was available when it last heard. */
  readonly listeners = new Map<SensorListener, Map<SensorInfo, boolean | undefined>>();

  add(listener: SensorListener, sensors: readonly SensorInfo[]): void {
    const heard = this.listeners.get(listener) ?? new Map<SensorInfo, boolean | undefined>();
    this.listeners.set(listener, heard);
    for (const sensor of sensors) heard.set(sensor, heard.get(sensor));
    this.announce();
  }

  /** Tells each listener what it has not heard yet. */
  announce(): void {
    for (const [listener, heard] of this.listeners) {
      for (const [sensor, wasAvailable] of heard) {
        const isAvailable = sensor.isAvailable();
        if (isAvailable === wasAvailable) continue;
        heard.set(sensor, isAvailable);
        currentHub().callbacks.post(this as AvailabilityWatch, 'deliver', listener, sensor);
      }
    }
  }

  deliver(listener: SensorListener, sensor: SensorInfo): void {
    const isAvailable = once(() => this.listeners.get(listener)?.get(sensor));
    if (isAvailable === true) listener.sensorAvailable(sensor);
    else if (isAvailable === false) listener.sensorUnavailable(sensor);
  }
}
