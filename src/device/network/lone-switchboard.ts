import type { Device } from '../device.ts';
import { MemoryExchanges } from './memory-exchange.ts';
import { Switchboard } from './switchboard.ts';

/** A switchboard without a network, which lasts for one run and reaches only `neighbours`. */
export function createLoneSwitchboard(
  device: Device,
  neighbours = new MemoryExchanges(),
): Switchboard {
  const { time, permissions, observer } = device.host;
  const switchboard = new Switchboard({
    exchange: neighbours.join(),
    time,
    subscriber: () => ({ permissions, notice: (text) => observer.notice(text), push: () => {} }),
  });
  device.onDispose(() => switchboard.close());
  return switchboard;
}
