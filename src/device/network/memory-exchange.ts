import type { Exchange, Letter } from '../ports/network.ts';
import { Watchable } from './watchable.ts';

/** Joins phones that share one JavaScript realm. */
export class MemoryExchanges extends Watchable {
  private readonly listeners = new Map<string, ((letter: Letter) => void)[]>();
  private readonly claims = new Set<string>();
  private joined = 0;

  join(): Exchange {
    const phone = String(++this.joined);
    const own: ((letter: Letter) => void)[] = [];
    this.listeners.set(phone, own);
    return {
      phone,
      post: (letter) => void Promise.resolve().then(() => this.deliver(letter, phone)),
      listen: (listener) => void own.push(listener),
      claim: async (name) => this.claim(name),
      isClaimed: async (name) => this.claims.has(name),
      whenGone: (other, callback) =>
        this.watch(() => {
          if (!this.listeners.has(other)) callback();
        }),
      close: () => {
        this.listeners.delete(phone);
        void Promise.resolve().then(() => this.notify());
      },
    };
  }

  private claim(name: string): (() => void) | undefined {
    if (this.claims.has(name)) return undefined;
    this.claims.add(name);
    return () => void this.claims.delete(name);
  }

  private deliver(letter: Letter, sender: string): void {
    for (const [phone, listeners] of this.listeners) {
      if (phone !== sender) listeners.forEach((listener) => listener(letter));
    }
  }
}
