import type { Locator, Page } from '@playwright/test';
import type { Point } from '../api/launch/timed-input.ts';
import { readLocalApp } from '../automation/local-app.ts';
import { PagePhone, REPEATABLE } from '../automation/page-phone.ts';
import type { PhoneChoice } from '../browser/phone-choice.ts';
import { isKeyName, KEY_HOLD_MS, type KeyName } from '../device/keys.ts';
import type { PermissionKind } from '../device/ports/permissions.ts';
import type { RunReport } from '../player/remote/protocol.ts';

/** The app time after which `advanceFrames` gives up, for each frame that it is asked for. */
const FRAME_PATIENCE_MS = 10_000;

export interface LaunchOptions extends PhoneChoice {
  /** The date when the app starts. The default is noon on 1 January 2008, UTC. */
  readonly date?: Date;
  /** Seeds every `Random` that is made without a seed. */
  readonly seed?: number;
  /** What the app may use. The default is nothing. */
  readonly allow?: readonly PermissionKind[];
  /** The address that `midlet-gl relay` prints. */
  readonly relay?: string;
}

/** A phone on the virtual clock. Time passes only inside its methods, so tests need no sleeps. */
export class Phone {
  /** The screen at one CSS pixel per phone pixel, for `toHaveScreenshot`. */
  readonly screen: Locator;
  private readonly remote: PagePhone;
  private readonly printed: string[];

  /** @internal */
  static async attach(page: Page): Promise<Phone> {
    const printed: string[] = [];
    const remote = await PagePhone.attach(page, ({ stream, text }) => {
      if (stream === 'out') printed.push(text);
    });
    return new Phone(page, remote, printed);
  }

  private constructor(page: Page, remote: PagePhone, printed: string[]) {
    this.screen = page.locator('#screen');
    this.remote = remote;
    this.printed = printed;
  }

  /** All that the app has written to `System.out`. */
  get output(): string {
    return this.printed.join('');
  }

  /**
   * Loads a jar, a descriptor or a TypeScript app, by its path. It begins to run when time
   * advances. A second launch in one test replaces the app, and keeps its records and files.
   */
  async launch(path: string, { date, ...options }: LaunchOptions = {}): Promise<void> {
    await this.remote.launch(await readLocalApp(path), {
      ...options,
      clock: REPEATABLE.clock,
      date: date?.getTime() ?? REPEATABLE.date,
      seed: options.seed ?? REPEATABLE.seed,
    });
    this.printed.length = 0;
  }

  /** Runs for some milliseconds of the app's time, or until the app exits. */
  async advance(milliseconds: number): Promise<void> {
    await this.remote.call('advance', checkedAmount(milliseconds));
  }

  /** Runs until the app has drawn `count` more frames. Rejects if it stops drawing first. */
  async advanceFrames(count = 1): Promise<void> {
    const patience = checkedAmount(count) * FRAME_PATIENCE_MS;
    const drawn = await this.remote.call('advanceFrames', count, patience);
    if (drawn >= count) return;
    const { uncaught } = await this.report();
    throw new Error(
      [`The app drew ${drawn} of ${count} frames, and stopped.`, ...uncaught].join('\n'),
    );
  }

  /** Holds a key for some app time, lets it go, and lets the app answer for 100 ms. */
  async press(key: KeyName, hold: number = KEY_HOLD_MS): Promise<void> {
    await this.keyDown(key);
    await this.advance(hold);
    await this.keyUp(key);
    await this.advance(KEY_HOLD_MS);
  }

  async keyDown(key: KeyName): Promise<void> {
    await this.remote.call('advance', 0, [{ at: 0, press: checkedKey(key) }]);
  }

  async keyUp(key: KeyName): Promise<void> {
    await this.remote.call('advance', 0, [{ at: 0, release: checkedKey(key) }]);
  }

  /** Touches a pixel of the screen, with the timing of `press`. */
  async tap(x: number, y: number): Promise<void> {
    await this.drag([x, y]);
  }

  /** Touches the first point, moves through the others and lifts, with 100 ms after each step. */
  async drag(first: Point, ...rest: Point[]): Promise<void> {
    const steps = [
      { at: 0, pointerDown: first },
      ...rest.map((point) => ({ at: 0, pointerMove: point })),
      { at: 0, pointerUp: rest.at(-1) ?? first },
    ];
    for (const step of steps) await this.remote.call('advance', KEY_HOLD_MS, [step]);
  }

  /** Turns the phone between portrait and landscape, and lets the app answer for 100 ms. */
  async rotate(): Promise<void> {
    await this.remote.call('rotate');
    await this.advance(KEY_HOLD_MS);
  }

  /**
   * Tips the phone from lying on its back, by some degrees towards the right and the bottom edge of
   * its screen, and lets the app answer for 100 ms. It stays so until the next call.
   */
  async tilt(right: number, down: number): Promise<void> {
    if (!Number.isFinite(right) || !Number.isFinite(down)) {
      throw new RangeError(`The phone cannot tilt by ${right} and ${down} degrees.`);
    }
    await this.remote.call('tilt', right, down);
    await this.advance(KEY_HOLD_MS);
  }

  /** A PNG of the screen, for `toMatchSnapshot`. */
  async screenshot(): Promise<Buffer> {
    return Buffer.from(await this.remote.call('screenshot'));
  }

  report(): Promise<RunReport> {
    return this.remote.call('report');
  }
}

function checkedKey(key: string): KeyName {
  if (isKeyName(key)) return key;
  throw new RangeError(`There is no key "${key}".`);
}

function checkedAmount(amount: number): number {
  if (Number.isFinite(amount) && amount >= 0) return amount;
  throw new RangeError(`Time cannot advance by ${amount}.`);
}
