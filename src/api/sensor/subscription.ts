import { once } from '../../vm/runtime/replay.ts';
import type { Data } from './data.ts';
import { currentHub } from './hub.ts';
import type { SampleBuffer } from './sample-buffer.ts';
import type { SensorConnection } from './sensor-connection.ts';

export interface DataListener {
  /** `data` has an entry for each channel. */
  dataReceived(sensor: SensorConnection, data: Data[], isDataLost: boolean): void;
}

/** A data listener and its buffer. One that falls behind gets the newest data, and word of the loss. */
export class Subscription {
  readonly buffer: SampleBuffer;
  private readonly connection: SensorConnection;
  private readonly listener: DataListener;
  private waiting: { readonly data: Data[]; readonly isDataLost: boolean } | undefined = undefined;

  constructor(connection: SensorConnection, listener: DataListener, buffer: SampleBuffer) {
    this.connection = connection;
    this.listener = listener;
    this.buffer = buffer;
  }

  send(data: Data[]): void {
    if (data.length === 0) return;
    const isDataLost = this.waiting !== undefined;
    this.waiting = { data, isDataLost };
    if (!isDataLost) currentHub().callbacks.post(this as Subscription, 'deliver');
  }

  cancel(): void {
    this.waiting = undefined;
  }

  deliver(): void {
    const delivery = once(() => {
      const { waiting } = this;
      this.waiting = undefined;
      return waiting;
    });
    if (delivery) this.listener.dataReceived(this.connection, delivery.data, delivery.isDataLost);
  }
}
