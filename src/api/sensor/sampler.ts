import { currentDevice } from '../../device/current-device.ts';
import type { QueuedCall } from '../../device/event-queue.ts';
import type { Channel } from './channel.ts';
import { currentHub } from './hub.ts';
import { measure } from './models.ts';
import { bodyTurns } from './orientation/turning.ts';
import type { SampleBuffer } from './sample-buffer.ts';
import type { SensorInfo } from './sensor-info.ts';
import type { Subscription } from './subscription.ts';

/** Reads one connection's sensor on the app's clock, and only while something wants its values. */
export class Sampler {
  readonly sensor: SensorInfo;
  readonly channels: readonly Channel[];
  /** The buffers of the `getData` calls that are under way. */
  readonly requests = new Set<SampleBuffer>();
  subscription: Subscription | undefined = undefined;
  /** In hertz. */
  rate: number;
  private lastSampleTime = -Infinity;
  private nextTick: QueuedCall | undefined = undefined;

  constructor(sensor: SensorInfo, channels: readonly Channel[]) {
    this.sensor = sensor;
    this.channels = channels;
    this.rate = sensor.model.usualRate;
  }

  get nextSampleTime(): number {
    return this.lastSampleTime + 1000 / this.rate;
  }

  subscribe(subscription: Subscription | undefined): void {
    this.subscription?.cancel();
    this.subscription = subscription;
    this.schedule();
  }

  /** Call it whenever the listener, the conditions or the rate change. */
  schedule(): void {
    const { sampling } = currentHub();
    sampling.cancel(this.nextTick);
    this.nextTick = undefined;
    if (!this.subscription && !this.channels.some((channel) => channel.hasConditions)) return;
    const due = Math.min(this.nextSampleTime, this.subscription?.buffer.endsAt ?? Infinity);
    const time = Math.max(due, currentDevice().clock.now());
    this.nextTick = sampling.postAt(time, this as Sampler, 'tick');
  }

  /** Does whatever is due. */
  tick(): void {
    const now = currentDevice().clock.now();
    // A sample that falls on the end of a period belongs to the next.
    this.sendIfReady(now);
    if (now >= this.nextSampleTime) this.sample(now);
    this.schedule();
  }

  private sample(now: number): void {
    // A small delay does not shift the beat, and after a long one nothing is made up for.
    const isOnBeat = now - this.nextSampleTime < 1000 / this.rate;
    this.lastSampleTime = isOnBeat ? this.nextSampleTime : now;

    const device = currentDevice();
    const values = measure(this.sensor.model, device.host.sensors ?? {}, bodyTurns(device));
    if (values === undefined) return;
    const timestamp = device.clock.date();
    this.subscription?.buffer.add(values, timestamp);
    this.sendIfReady(now);
    for (const buffer of this.requests) if (!buffer.isReady(now)) buffer.add(values, timestamp);
    this.channels.forEach((channel, index) => channel.offer(values[index]!, timestamp));
  }

  private sendIfReady(now: number): void {
    const { subscription } = this;
    if (!subscription?.buffer.isReady(now)) return;
    subscription.send(subscription.buffer.take(this.sensor.getChannelInfos()));
  }
}
