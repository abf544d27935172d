import type { Browser, BrowserContext } from 'playwright-core';
import type { LocalApp } from '../../src/automation/local-app.ts';
import { PagePhone, REPEATABLE } from '../../src/automation/page-phone.ts';
import { cutSignal } from '../../src/cli/browser.ts';
import type { RemoteOptions, RunReport } from '../../src/player/remote/protocol.ts';
import type { Stage } from './schedule.ts';

/** An app may print in every frame. */
const MAX_OUTPUT = 2000;

export const NO_REPORT: RunReport = { frames: 0, exited: false, uncaught: [], missing: [] };

export class TimeLimitError extends Error {}

export interface RunSetting {
  readonly browser: Browser;
  readonly app: LocalApp;
  readonly midlet: number;
  /** The wall time that one run may take. */
  readonly limitMs: number;
}

/** One run of an app, in a page of its own with nothing stored. */
export class Run {
  readonly pictures: Uint8Array[] = [];
  report = NO_REPORT;
  /** The end of what the app printed, on either stream. */
  output = '';
  /** The end of what it wrote to `System.out` since the state was saved or loaded. */
  outputSinceState = '';
  private readonly setting: RunSetting;
  private phone!: PagePhone;

  constructor(setting: RunSetting) {
    this.setting = setting;
  }

  /** Launches the app for `script` to drive, and closes the page afterwards. */
  async perform<T>(script: () => Promise<T>, options: Partial<RemoteOptions> = {}): Promise<T> {
    const context = await this.setting.browser.newContext();
    let timer: NodeJS.Timeout | undefined;
    const limit = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new TimeLimitError()), this.setting.limitMs);
    });
    try {
      return await Promise.race([this.launch(context, options).then(script), limit]);
    } finally {
      clearTimeout(timer);
      await context.close();
    }
  }

  /** Plays the stages until the app exits, and takes a picture after each. */
  async play(stages: readonly Stage[]): Promise<void> {
    for (const { duration, inputs } of stages) {
      if (this.report.exited) return;
      await this.phone.call('advance', duration, inputs);
      this.pictures.push(await this.phone.call('screenshot'));
      this.report = await this.phone.call('report');
    }
  }

  /** What another run needs to go on from here. */
  async save(): Promise<Pick<RemoteOptions, 'state' | 'saves'>> {
    this.outputSinceState = '';
    return {
      state: await this.phone.call('saveState'),
      saves: await this.phone.call('exportSaves'),
    };
  }

  private async launch(context: BrowserContext, options: Partial<RemoteOptions>): Promise<void> {
    const { app, midlet } = this.setting;
    await cutSignal(context);
    this.phone = await PagePhone.attach(await context.newPage(), ({ stream, text }) => {
      this.output = (this.output + text).slice(-MAX_OUTPUT);
      if (stream === 'out') {
        this.outputSinceState = (this.outputSinceState + text).slice(-MAX_OUTPUT);
      }
    });
    await this.phone.launch(app, { ...REPEATABLE, allow: ['network'], midlet, ...options });
  }
}
