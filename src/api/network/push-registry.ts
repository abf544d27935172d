import { currentDevice } from '../../device/current-device.ts';
import { EventQueue, type QueuedCall } from '../../device/event-queue.ts';
import type { PushEntry } from '../../device/network/push-table.ts';
import {
  isSensorUrl,
  parsePushUrl,
  PUSH_SCHEMES,
  reservePort,
} from '../../device/network/push-urls.ts';
import { ClassNotFoundException, IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { ConnectionNotFoundException } from '../connector/exceptions.ts';
import { Lifecycle } from '../midlet/lifecycle.ts';
import { withSwitchboard } from './waiting.ts';

/** While the app runs, an alarm only starts it again if it has paused itself. */
export class Alarms {
  private readonly queue = new EventQueue();
  private readonly calls = new Map<string, QueuedCall>();

  set(midlet: string, date: number): void {
    const device = currentDevice();
    const time = date - device.clock.epoch;
    this.queue.cancel(this.calls.get(midlet));
    if (time <= device.clock.now()) return;
    this.calls.set(midlet, this.queue.postAt(time, device.state(Lifecycle), 'wake'));
  }
}

/** Starts a MIDlet when something comes for it or its time is due, while the page is open. */
export class PushRegistry extends JavaObject {
  static registerConnection(url: string, midlet: string, filter: string): Promise<void> {
    if (!url?.includes(':') || !filter) {
      throw new IllegalArgumentException('A connection and a filter are needed.');
    }
    requireMidlet(midlet);
    if (isSensorUrl(url)) {
      const { sensors } = currentDevice().host;
      return withSwitchboard(async ({ push }) => {
        const { registerPush } = await import('../sensor/push.ts');
        registerPush(push, url, { midlet, filter }, sensors);
      });
    }
    const target = parsePushUrl(url);
    if (target !== undefined) {
      return withSwitchboard((board) => reservePort(board, url, target, { midlet, filter }));
    }
    if (PUSH_SCHEMES.some((scheme) => url.startsWith(`${scheme}:`))) {
      throw new IllegalArgumentException(`The URL names no port of this phone: ${url}`);
    }
    throw new ConnectionNotFoundException(`The protocol cannot start an app: ${url}`);
  }

  static unregisterConnection(url: string): Promise<boolean> {
    return withSwitchboard(({ push }) => push.remove(url));
  }

  /** All that are registered, or only those at which something waits. */
  static listConnections(withInput: boolean): Promise<string[]> {
    return withSwitchboard(({ push }) =>
      [...push.entries]
        .filter(([, { inlet }]) => !withInput || inlet.items.length > 0)
        .map(([url]) => url),
    );
  }

  static async getMIDlet(url: string): Promise<string | null> {
    return (await findEntry(url))?.midlet ?? null;
  }

  static async getFilter(url: string): Promise<string | null> {
    return (await findEntry(url))?.filter ?? null;
  }

  /** Gives the date of the alarm that this one replaces, or 0. */
  static registerAlarm(midlet: string, date: number): Promise<number> {
    requireMidlet(midlet);
    currentDevice().state(Alarms).set(midlet, date);
    return withSwitchboard(({ push }) => {
      const before = push.alarms.get(midlet) ?? 0;
      push.alarms.set(midlet, date);
      return before;
    });
  }
}

function findEntry(url: string): Promise<PushEntry | undefined> {
  return withSwitchboard(({ push }) => push.entries.get(url));
}

function requireMidlet(name: string): void {
  if (currentDevice().suite.midlets.some(({ className }) => className === name)) return;
  throw new ClassNotFoundException(`The suite has no MIDlet ${name}.`);
}
