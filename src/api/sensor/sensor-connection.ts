import { currentDevice } from '../../device/current-device.ts';
import {
  IllegalArgumentException,
  IllegalStateException,
  IOException,
} from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { blockFor, once } from '../../vm/runtime/replay.ts';
import type { Connection } from '../connector/connections.ts';
import { requireNonNull } from '../lang/checks.ts';
import { repeat } from '../lang/repeat.ts';
import type { ChannelInfo } from './channel-info.ts';
import { Channel } from './channel.ts';
import type { Data } from './data.ts';
import { currentHub } from './hub.ts';
import { takePush } from './push.ts';
import { type BufferArguments, SampleBuffer } from './sample-buffer.ts';
import { SampleRateControl } from './sample-rate-control.ts';
import { Sampler } from './sampler.ts';
import type { SensorInfo } from './sensor-info.ts';
import { type DataListener, Subscription } from './subscription.ts';

/** The longest that `getData` takes to notice that its connection was closed. */
const MAX_WAIT_MS = 20;

/** An open sensor, from `Connector.open('sensor:…')`. */
export class SensorConnection extends JavaObject implements Connection {
  static readonly STATE_OPENED = 1;
  static readonly STATE_LISTENING = 2;
  static readonly STATE_CLOSED = 4;

  /** @internal */
  readonly sampler: Sampler;
  /** @internal */
  isOpen = true;
  private readonly rateControl: SampleRateControl;

  /** @internal */
  constructor(sensor: SensorInfo) {
    super();
    const channels = sensor.getChannelInfos().map((info) => new Channel(this, info));
    this.sampler = new Sampler(sensor, channels);
    this.rateControl = new SampleRateControl(this.sampler);
    currentHub().countConnection(sensor, 1);
  }

  getSensorInfo(): SensorInfo {
    return this.sampler.sensor;
  }

  getState(): number {
    if (!this.isOpen) return SensorConnection.STATE_CLOSED;
    const isListening = this.sampler.subscription !== undefined;
    return isListening ? SensorConnection.STATE_LISTENING : SensorConnection.STATE_OPENED;
  }

  getChannel(info: ChannelInfo): Channel {
    requireNonNull(info);
    const channel = this.sampler.channels.find((each) => each.getChannelInfo() === info);
    if (channel === undefined) {
      throw new IllegalArgumentException('The sensor has no such channel.');
    }
    return channel;
  }

  /** Collects from now on, and gives a `Data` for each channel; or none, if no value came in time. */
  async getData(...args: BufferArguments): Promise<Data[]> {
    const { loop } = currentDevice();
    const buffer = this.request(args);
    for (let wait = this.fill(buffer); wait > 0; wait = this.fill(buffer)) await loop.sleep(wait);
    return this.finish(buffer);
  }

  /** @internal `getData` for Java. It sleeps rather than parks, so a save state can hold it. */
  getDataBlocking(...args: BufferArguments): Data[] {
    const buffer = once(() => this.request(args));
    repeat(buffer, () => {
      const wait = once(() => this.fill(buffer));
      blockFor(wait);
      return wait > 0;
    });
    return this.finish(buffer);
  }

  setDataListener(listener: DataListener, ...args: BufferArguments): void {
    requireNonNull(listener);
    const buffer = new SampleBuffer(...args);
    this.requireOpen();
    this.sampler.subscribe(new Subscription(this, listener, buffer));
  }

  removeDataListener(): void {
    this.requireOpen();
    this.sampler.subscribe(undefined);
  }

  /** Empty, since browsers report no errors of their sensors. */
  getErrorCodes(): Int32Array {
    return new Int32Array(0);
  }

  getErrorText(errorCode: number): string {
    throw new IllegalArgumentException(`The sensor has no error ${errorCode}.`);
  }

  getControls(): SampleRateControl[] {
    return [this.rateControl];
  }

  getControl(name: string): SampleRateControl {
    if (requireNonNull(name) === this.rateControl.getName()) return this.rateControl;
    throw new IllegalArgumentException(`The sensor has no control "${name}".`);
  }

  close(): void {
    if (!this.isOpen) return;
    for (const channel of this.sampler.channels) channel.removeAllConditions();
    this.removeDataListener();
    this.isOpen = false;
    takePush(this.getSensorInfo());
    currentHub().countConnection(this.getSensorInfo(), -1);
  }

  /** @internal */
  requireOpen(): void {
    if (!this.isOpen) throw new IllegalStateException('The sensor is closed.');
  }

  private request(args: BufferArguments): SampleBuffer {
    const buffer = new SampleBuffer(...args);
    if (this.getState() === SensorConnection.STATE_LISTENING) {
      throw new IllegalStateException('The sensor gives its data to a listener.');
    }
    this.sampler.requests.add(buffer);
    return buffer;
  }

  /** Samples if that is due. Returns the app time to wait for more, or 0 if the buffer is ready. */
  private fill(buffer: SampleBuffer): number {
    const { sampler } = this;
    if (!this.isOpen || !sampler.sensor.isAvailable()) {
      sampler.requests.delete(buffer);
      throw new IOException(`The sensor is ${this.isOpen ? 'not available' : 'closed'}.`);
    }
    // Read before the tick, so that the next sample is surely later than this.
    const now = currentDevice().clock.now();
    sampler.tick();
    if (buffer.isReady(now)) return 0;
    return Math.min(sampler.nextSampleTime - now, buffer.endsAt - now, MAX_WAIT_MS);
  }

  private finish(buffer: SampleBuffer): Data[] {
    this.sampler.requests.delete(buffer);
    return buffer.take(this.getSensorInfo().getChannelInfos());
  }
}
