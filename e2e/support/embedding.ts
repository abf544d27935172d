/** Playwright's `test`, with a page that embeds the built player by one script tag. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { DIST_FOLDER } from '../../src/automation/runtime-files.ts';

const ORIGIN = 'http://embedding.localhost';

declare global {
  /** The lines that players printed, and the names of their other events, in order. */
  const heard: string[];
}

export interface Embedding {
  /** Opens a page with this body. An address in it is a path in the project. */
  open(body: string): Promise<void>;
  /** Waits until exactly these are heard since the last call. */
  hears(...lines: string[]): Promise<void>;
}

function listen(): void {
  const lines: string[] = [];
  Object.assign(window, { heard: lines });
  for (const type of ['start', 'exit', 'error']) {
    document.addEventListener(type, () => lines.push(`[${type}]`), true);
  }
  let partLine = '';
  const onOutput = ({ detail }: CustomEvent): void => {
    if (detail.stream !== 'out') return;
    const parts = (partLine + detail.text).split('\n');
    partLine = parts.pop()!;
    lines.push(...parts);
  };
  document.addEventListener('output', onOutput as EventListener, true);
}

function embed(page: Page): Embedding {
  return {
    async open(body) {
      const html = `<!doctype html><html lang="en"><title>Embedding</title>
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <script type="module" src="/runtime/player.js"></script><body style="margin: 0">${body}`;
      await page.addInitScript(listen);
      await page.route(`${ORIGIN}/**`, async (route) => {
        const path = new URL(route.request().url()).pathname.slice(1);
        if (path === '') return route.fulfill({ contentType: 'text/html', body: html });
        if (path.startsWith('runtime/')) return route.fulfill({ path: join(DIST_FOLDER, path) });
        return route.fulfill(existsSync(path) ? { path } : { status: 404 });
      });
      await page.goto(ORIGIN);
    },
    async hears(...lines) {
      await expect.poll(() => page.evaluate(() => heard), { intervals: [20] }).toEqual(lines);
      await page.evaluate((count) => heard.splice(0, count), lines.length);
    },
  };
}

export const test = base.extend<{ embedding: Embedding }>({
  embedding: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(embed(page));
    expect(errors).toEqual([]);
  },
});
