import { MAX_WAITING } from './limits.ts';
import { Watchable } from './watchable.ts';

/**
 * Where connections, datagrams or messages wait for the app. It is open for as long as the app has
 * it in use or the push registry has it reserved.
 */
export class Inlet<Item = unknown> extends Watchable {
  readonly items: Item[] = [];
  port = 0;
  /** How many items have ever come. */
  arrivals = 0;
  isInUse = false;
  isClosed = false;
  /** Set while the push registry has it. Hears who sent what comes while it is not in use. */
  screener: ((sender: string) => boolean) | undefined = undefined;

  /** Returns false if the item is turned away. */
  offer(item: Item, sender: string): boolean {
    if (this.isClosed || this.items.length >= MAX_WAITING) return false;
    if (!this.isInUse && this.screener?.(sender) === false) return false;
    this.items.push(item);
    this.arrivals += 1;
    this.notify();
    return true;
  }

  whenClosed(callback: () => void): void {
    this.when(() => this.isClosed, callback);
  }

  release(): void {
    this.isInUse = false;
    this.closeIfUnwanted();
  }

  unreserve(): void {
    this.screener = undefined;
    this.closeIfUnwanted();
  }

  private closeIfUnwanted(): void {
    if (!this.isInUse && this.screener === undefined) this.isClosed = true;
    this.notify();
  }
}
