/** The built demo page, driven as a user drives it, at the size of a phone and of a desktop. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { serveFolder, type FileServer } from '../support/file-server.ts';
import { SITE_FOLDER } from './paths.ts';

const SIZES = {
  phone: { viewport: { width: 390, height: 750 }, hasTouch: true, colorScheme: 'light' },
  desktop: { viewport: { width: 1280, height: 800 }, colorScheme: 'dark' },
} as const;

export class Demo {
  readonly page: Page;
  readonly url: string;
  readonly library: Locator;
  readonly notice: Locator;

  constructor(page: Page, url: string) {
    this.page = page;
    this.url = url;
    this.library = page.getByRole('navigation', { name: 'Library' });
    this.notice = page.getByRole('status', { name: 'Notice' });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  row(name: string): Locator {
    return this.library.locator('.app-row', { hasText: name });
  }

  /** Puts a file on the site, and gives its address. */
  async host(path: string, body: Buffer | string = readFileSync(path)): Promise<string> {
    const address = `${this.url}files/${basename(path)}`;
    await this.page.context().route(address, (route) => route.fulfill({ body }));
    return address;
  }

  /** Follows a link to a jar, and waits for it to draw. */
  async open(jar: string, name: string): Promise<void> {
    await this.page.goto(`${this.url}#url=${await this.host(jar)}`);
    await this.plays(name);
  }

  async plays(name: string): Promise<void> {
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(name);
    await this.page.waitForFunction(
      (name) => {
        const session = document.querySelector('midlet-player')?.core.playback?.session;
        return session?.app.suite.name === name && session.device.frames > 0;
      },
      name,
      { polling: 20 },
    );
  }

  async showLibrary(): Promise<void> {
    if (!(await this.library.isVisible())) await this.button('Library').click();
  }

  async showTab(name: string): Promise<void> {
    if (!(await this.page.getByRole('tablist').isVisible())) await this.button('Menu').click();
    await this.page.getByRole('tab', { name }).click();
  }

  async closeMenu(): Promise<void> {
    await this.button('Close the menu').click();
    await expect(this.page).toHaveURL(/#app=/);
  }

  async choose(group: string, option: string): Promise<void> {
    const radios = this.page.getByRole('radiogroup', { name: group, exact: true });
    await radios.getByLabel(option, { exact: true }).check();
  }

  async pick(label: string, files: Parameters<Locator['setInputFiles']>[0]): Promise<void> {
    const choosing = this.page.waitForEvent('filechooser');
    await this.button(label).click();
    await (await choosing).setFiles(files);
  }

  async downloadBy(label: string): Promise<{ name: string; bytes: Buffer }> {
    const downloading = this.page.waitForEvent('download');
    await this.button(label).last().click();
    const download = await downloading;
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** Presses a key on the keyboard, and gives the next line that the app prints. */
  async replyTo(key: string): Promise<string> {
    const player = this.page.locator('midlet-player');
    const line = await player.evaluateHandle((element: HTMLElementTagNameMap['midlet-player']) => ({
      heard: new Promise<string>((resolve) =>
        element.on('output', ({ detail }) => resolve(detail.text.trim())),
      ),
    }));
    await this.page.keyboard.press(key);
    return line.evaluate(({ heard }) => heard);
  }

  /** What the Counter jar says of itself. */
  async counts(): Promise<{ score: number; records: number; ticks: number }> {
    await this.page.waitForFunction(
      () => document.querySelector('midlet-player')?.core.playback?.session.device.loop.running,
      undefined,
      { polling: 20 },
    );
    const [score, records, ticks] = (await this.replyTo('0')).match(/\d+/g)!.map(Number);
    return { score: score!, records: records!, ticks: ticks! };
  }

  appTime(): Promise<number> {
    return this.page.evaluate(() =>
      document.querySelector('midlet-player')!.core.playback!.session.device.clock.now(),
    );
  }
}

export const test = base.extend<{ demo: Demo }, { site: FileServer }>({
  serviceWorkers: 'block',
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => {
      const site = await serveFolder(SITE_FOLDER);
      await use(site);
      await site.close();
    },
    { scope: 'worker' },
  ],
  demo: async ({ page, site }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(new Demo(page, site.url));
    expect(errors).toEqual([]);
  },
});

/** Declares the same tests for a phone in the light and a desktop in the dark. */
export function atBothSizes(declare: (isPhone: boolean) => void): void {
  for (const [name, options] of Object.entries(SIZES)) {
    test.describe(`on a ${name}`, () => {
      test.use(options);
      declare(name === 'phone');
    });
  }
}
