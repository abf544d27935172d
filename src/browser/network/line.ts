import { Lifecycle } from '../../api/midlet/lifecycle.ts';
import type { Device } from '../../device/device.ts';
import type { Subscriber, Switchboard } from '../../device/network/switchboard.ts';
import type { NetworkPort } from '../../device/ports/network.ts';
import { ownerOf } from '../../device/storage/items.ts';
import { requireRelayAddress } from './relay-address.ts';

const switchboards = () => import('./open-switchboard.ts');
const sensorPushes = () => import('../sensors/push-watch.ts');

/**
 * A phone's connection to other phones and to the network, which costs nothing until it is used.
 * It can outlast a run of its app: the phone keeps its number, and a push starts the app again.
 */
export class Line implements NetworkPort {
  /** Starts the MIDlet of this number. Without it, the line ends with its first run. */
  private readonly onPush: ((midlet: number) => void) | undefined;
  private relay: string | undefined;
  private device: Device | undefined;
  private isRunning = false;
  private isWanted: boolean;
  private opening: Promise<Switchboard> | undefined;
  private switchboard: Switchboard | undefined;
  private sensorWatch: AbortController | undefined;

  constructor(onPush?: (midlet: number) => void) {
    this.onPush = onPush;
    this.isWanted = onPush !== undefined;
  }

  open(): Promise<Switchboard> {
    this.opening ??= this.load().catch((error: unknown) => {
      this.opening = undefined;
      throw error;
    });
    return this.opening;
  }

  /** Serves `device` until it is disposed. */
  async serve(device: Device, relay: string | undefined): Promise<void> {
    const isSameApp = this.device && ownerOf(this.device.suite) === ownerOf(device.suite);
    if (!isSameApp || relay !== this.relay) this.close();
    this.relay = relay === undefined ? undefined : requireRelayAddress(relay);
    this.device = device;
    this.isRunning = true;
    this.switchboard?.push.cancelAlarms();
    this.sensorWatch?.abort();
    device.onDispose(() => this.endRun(device));

    if (device.suite.attributes.has('MIDlet-Push-1')) await this.reserveDeclared(device);
    const table = this.switchboard?.push;
    if (table && device.host.sensors) (await sensorPushes()).prepareRun(table, device);
  }

  /** Frees everything, as soon as the app that is running has ended. */
  hangUp(): void {
    this.isWanted = false;
    if (!this.isRunning) this.close();
  }

  private async reserveDeclared(device: Device): Promise<void> {
    const [{ reserveDeclaredPorts }, switchboard] = await Promise.all([
      switchboards(),
      this.open(),
    ]);
    const failures = await reserveDeclaredPorts(switchboard, device.suite);
    for (const failure of failures) device.host.observer.notice(failure);
  }

  private async load(): Promise<Switchboard> {
    const { openSwitchboard } = await switchboards();
    const switchboard = await openSwitchboard(this.relay, () => this.subscriber());
    this.switchboard = switchboard;
    if (!this.isWanted && !this.isRunning) this.close();
    return switchboard;
  }

  private endRun(device: Device): void {
    if (device !== this.device) return;
    this.isRunning = false;
    if (!this.isWanted) return this.close();
    this.switchboard?.endRun();
    this.switchboard?.push.setAlarms(device.host.time, device.clock.date());
    if (device.host.sensors) void this.watchSensors();
  }

  private async watchSensors(): Promise<void> {
    const table = this.switchboard?.push;
    if (table === undefined || table.entries.size === 0) return;
    const { signal } = (this.sensorWatch = new AbortController());
    (await sensorPushes()).watchSensors(table, signal);
  }

  private close(): void {
    this.sensorWatch?.abort();
    this.switchboard?.close();
    this.switchboard = this.opening = undefined;
  }

  private subscriber(): Subscriber {
    const device = this.device!;
    return {
      permissions: device.host.permissions,
      notice: (message) => device.host.observer.notice(message),
      push: (className) => queueMicrotask(() => this.push(device, className)),
    };
  }

  private push(device: Device, className: string): void {
    if (this.isRunning) {
      device.enter();
      device.state(Lifecycle).wake();
    } else if (this.isWanted) {
      const index = device.suite.midlets.findIndex((midlet) => midlet.className === className);
      this.onPush?.(Math.max(index, 0) + 1);
    }
  }
}
