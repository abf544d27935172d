// Ends a page in the middle of writing, in several ways, and looks at what is left.
import { setTimeout as sleep } from 'node:timers/promises';
import { type BrowserContext, chromium, expect, type Page } from '@playwright/test';
import { chromiumLaunchOptions } from '../../src/automation/chromium.ts';
import { openLab } from './lab.ts';
import { Workload } from './workload.ts';

export const ENDINGS = ['close', 'reload', 'crash the page', 'kill the browser'] as const;
const WORKLOAD_URL = '/e2e/storage/workload-in-page.ts';

export type Ending = (typeof ENDINGS)[number];

/** A browser of its own, with a profile on disk that outlives it. */
export class MortalBrowser {
  private readonly profileDirectory: string;
  private context: BrowserContext | undefined;
  private page: Page | undefined;

  constructor(profileDirectory: string) {
    this.profileDirectory = profileDirectory;
  }

  /**
   * Checks that what reopens is a state that the app was in, with all that `flush` had confirmed.
   * Returns the age at the ending of the oldest change that was lost, or 0.
   */
  async interrupt(seed: number, ending: Ending): Promise<number> {
    const app = `Workload ${seed}`;
    const page = await this.livingPage();
    await page.evaluate((name) => lab.start(name), app);
    const made: { step: number; time: number }[] = [];
    let stored = 0;
    page.removeAllListeners('console');
    page.on('console', (message) => {
      const [word, step, time] = message.text().split(' ');
      if (word === 'made') made.push({ step: Number(step), time: Number(time) });
      if (word === 'stored') stored = Number(step);
    });
    const end = await this.prepare(page, ending);
    await page.evaluate(async ([url, seed]) => (await import(url)).play(seed), [
      WORKLOAD_URL,
      seed,
    ] as const);
    await expect.poll(() => made.length).toBeGreaterThan(0);
    await sleep(200 + ((seed * 137) % 400));

    const endTime = Date.now();
    await end();
    this.page = undefined;
    await page.close();

    const reopened = await this.livingPage();
    await reopened.evaluate((name) => lab.start(name), app);
    const { steps, state } = await reopened.evaluate(
      async (url) => (await import(url)).inspect(),
      WORKLOAD_URL,
    );
    expect(await reopened.evaluate(() => lab.notices)).toEqual([]);

    expect(state, `${ending}, seed ${seed}`).toEqual(Workload.stateAfter(seed, steps));
    expect(steps, `${ending}, seed ${seed}`).toBeGreaterThanOrEqual(stored);
    const firstLost = made.find(({ step }) => step > steps);
    return Math.max(0, endTime - (firstLost?.time ?? endTime));
  }

  async close(): Promise<void> {
    await this.context?.close();
  }

  private async livingPage(): Promise<Page> {
    if (this.page !== undefined) return this.page;
    this.context ??= await chromium.launchPersistentContext(
      this.profileDirectory,
      chromiumLaunchOptions(),
    );
    this.page = await this.context.newPage();
    await openLab(this.page);
    return this.page;
  }

  /** Does the slow part beforehand, so that the ending comes when it is timed. */
  private async prepare(page: Page, ending: Ending): Promise<() => Promise<unknown>> {
    if (ending === 'close') return () => page.close();
    if (ending === 'reload') return () => page.reload();

    if (ending === 'crash the page') {
      const session = await this.context!.newCDPSession(page);
      return () => {
        // The process dies before it can answer.
        session.send('Page.crash').catch(() => undefined);
        return page.waitForEvent('crash');
      };
    }

    const session = await this.context!.browser()!.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return async () => {
      const closed = this.context!.waitForEvent('close');
      for (const { id } of processInfo) kill(id);
      await closed;
      this.context = undefined;
    };
  }
}

function kill(processId: number): void {
  try {
    process.kill(processId, 'SIGKILL');
  } catch (error) {
    // A spare process may have ended by itself.
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}
