import type { Inlet } from '../../device/network/inlet.ts';
import type { Awaitable } from '../connector/awaitable.ts';
import { InterruptedIOException } from '../io/exceptions.ts';
import { closedException, until } from './waiting.ts';

/** The inlets of open connections. One that came out of a save state has none, and so is closed. */
export class InletHandles<Item> {
  private readonly inlets = new WeakMap<object, Inlet<Item>>();

  open(connection: object, inlet: Inlet<Item>): void {
    this.inlets.set(connection, inlet);
  }

  find(connection: object): Inlet<Item> | undefined {
    return this.inlets.get(connection);
  }

  require(connection: object): Inlet<Item> {
    const inlet = this.find(connection);
    if (inlet === undefined) throw closedException();
    return inlet;
  }

  /** Passes the next item to `use`, at once if one is waiting. */
  take<T>(connection: object, use: (item: Item) => Awaitable<T>): Awaitable<T> {
    const inlet = this.require(connection);
    if (inlet.items.length > 0) return use(inlet.items.shift()!);

    const isClosed = (): boolean => !this.inlets.has(connection);
    return until(inlet, () => inlet.items.length > 0 || isClosed()).then(() => {
      if (isClosed()) throw new InterruptedIOException('The connection was closed meanwhile.');
      return this.take(connection, use);
    });
  }

  close(connection: object): void {
    const inlet = this.find(connection);
    this.inlets.delete(connection);
    inlet?.release();
  }
}
