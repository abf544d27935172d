import { fitsFilter } from '../../common/wildcards.ts';
import type { TimePort } from '../host.ts';
import type { Inlet } from './inlet.ts';

export interface PushEntry {
  readonly midlet: string;
  readonly filter: string;
  readonly inlet: Inlet;
}

/** The ports and times at which a suite's MIDlets want to be started. */
export class PushTable {
  /** By the URL that the app gave. */
  readonly entries = new Map<string, PushEntry>();
  /** The date of each MIDlet's alarm. */
  readonly alarms = new Map<string, number>();
  private readonly start: (midlet: string) => void;
  private readonly cancellers: (() => void)[] = [];

  constructor(start: (midlet: string) => void) {
    this.start = start;
  }

  get isEmpty(): boolean {
    return this.entries.size === 0 && this.alarms.size === 0;
  }

  add(url: string, entry: PushEntry): void {
    this.entries.set(url, entry);
    entry.inlet.screener = (sender) => {
      const isWelcome = fitsFilter(sender, entry.filter);
      if (isWelcome) this.start(entry.midlet);
      return isWelcome;
    };
  }

  remove(url: string): boolean {
    this.entries.get(url)?.inlet.unreserve();
    return this.entries.delete(url);
  }

  /** For the time when no app runs. An alarm that fell due while one did is dropped. */
  setAlarms(time: TimePort, date: number): void {
    for (const [midlet, due] of this.alarms) {
      const ring = (): void => {
        this.alarms.delete(midlet);
        this.start(midlet);
      };
      if (due <= date) this.alarms.delete(midlet);
      else this.cancellers.push(time.schedule(ring, due - date));
    }
  }

  cancelAlarms(): void {
    for (const cancel of this.cancellers.splice(0)) cancel();
  }

  clear(): void {
    this.cancelAlarms();
    this.alarms.clear();
    for (const url of this.entries.keys()) this.remove(url);
  }
}
