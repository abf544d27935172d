import type { Clock } from './clock.ts';
import type { ObserverPort } from './host.ts';

/** In characters: what an app may print at once, and what it earns with each second of its time. */
export const OUTPUT_BURST = 1_000_000;
export const OUTPUT_PER_SECOND = 50_000;
/** What any write counts for, since each is an event for the page. */
const WRITE_COST = 16;

export const REPORT_BURST = 100;
export const REPORTS_PER_SECOND = 10;
const MAX_REPORT_LENGTH = 16_000;

const DROPPED = '\n[The app prints too much, so some of its output is left out.]\n';

/** Refills evenly with the app's time, up to what it starts with. */
class Allowance {
  private readonly most: number;
  private readonly perMillisecond: number;
  private left: number;
  private time = 0;

  constructor(most: number, perSecond: number) {
    this.most = most;
    this.perMillisecond = perSecond / 1000;
    this.left = most;
  }

  /** What is left at `now`. */
  at(now: number): number {
    this.left = Math.min(this.most, this.left + (now - this.time) * this.perMillisecond);
    this.time = now;
    return this.left;
  }

  take(amount: number, now: number): boolean {
    if (this.at(now) < amount) return false;
    this.left -= amount;
    return true;
  }
}

/** The way from an app to the host's log, which no app can flood. */
export class Console {
  private readonly observer: ObserverPort;
  private readonly clock: Clock;
  private readonly output = new Allowance(OUTPUT_BURST, OUTPUT_PER_SECOND);
  private readonly reports = new Allowance(REPORT_BURST, REPORTS_PER_SECOND);
  private isDropping = false;

  constructor(observer: ObserverPort, clock: Clock) {
    this.observer = observer;
    this.clock = clock;
  }

  /** After a flood, output stays off until a second's worth is earned, so the gaps are few. */
  print(stream: 'out' | 'err', text: string): void {
    const now = this.clock.time;
    if (this.isDropping && this.output.at(now) < OUTPUT_PER_SECOND) return;

    const fits = this.output.take(text.length + WRITE_COST, now);
    if (fits) this.observer.print(stream, text);
    else if (!this.isDropping) this.observer.print('err', DROPPED);
    this.isDropping = !fits;
  }

  uncaught(report: string): void {
    if (this.reports.take(1, this.clock.time)) {
      this.observer.uncaught(report.slice(0, MAX_REPORT_LENGTH));
    }
  }
}
