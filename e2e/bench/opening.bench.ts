// From the start of a navigation to a game's first frame: the time, and the script that it takes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from '@playwright/test';
import { type Comparison, median, reportRatio } from '../support/bench.ts';
import { typicalGame } from './support/game.ts';
import { type Site, test } from './support/site.ts';

const ROUNDS = 9;
const SCRIPT_BUDGET_KB = 200;

/** Resolves to the time since the navigation began. */
declare const shown: Promise<number>;

function watchLoad(): void {
  const shown = new Promise((resolve) => {
    addEventListener('load', () => requestAnimationFrame(() => resolve(performance.now())));
  });
  Object.assign(window, { shown });
}

/** The player shows a frame in the animation frame after the app has drawn it. */
function watchFirstFrame(): void {
  const shown = new Promise((resolve) => {
    const onStart = ({ target }: Event): void => {
      const { core } = target as HTMLElementTagNameMap['midlet-player'];
      core.onFrame = () => {
        core.onFrame = undefined;
        performance.mark('first frame');
        requestAnimationFrame(() => resolve(performance.now()));
      };
    };
    document.addEventListener('start', onStart, true);
  });
  Object.assign(window, { shown });
}

async function open(page: Page, url: string, watch: () => void): Promise<number> {
  await page.addInitScript(watch);
  await page.goto(url, { waitUntil: 'commit' });
  return page.evaluate(() => shown);
}

interface Visit {
  readonly sinceNavigation: number;
  readonly sinceNewTab: number;
}

/** With nothing cached, compiled or stored. */
async function visitFirst(browser: Browser, url: string, watch: () => void): Promise<Visit> {
  const context = await browser.newContext();
  const start = performance.now();
  const sinceNavigation = await open(await context.newPage(), url, watch);
  const sinceNewTab = performance.now() - start;
  await context.close();
  return { sinceNavigation, sinceNewTab };
}

/** The gzipped size of the scripts and fonts that were asked for before the first frame. */
async function kilobytesFetched(page: Page, site: Site): Promise<number> {
  const addresses = await page.evaluate(() => {
    const [frame] = performance.getEntriesByName('first frame');
    const requests = performance.getEntriesByType('resource');
    return requests.filter(({ startTime }) => startTime < frame!.startTime).map(({ name }) => name);
  });
  const scripts = new Set(addresses.filter((address) => /\.(js|bin)$/.test(address)));
  const paths = [...scripts].map((address) => join(site.folder, address.slice(site.url.length)));
  return paths.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0) / 1000;
}

test('opening a 300 KB game', async ({ browser, site }) => {
  const empty = site.addEmptyPage();
  const game = site.embed('arcade.jar', typicalGame());
  const emptyVisits: Visit[] = [];
  const gameVisits: Visit[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    emptyVisits.push(await visitFirst(browser, empty, watchLoad));
    gameVisits.push(await visitFirst(browser, game, watchFirstFrame));
  }
  const compare = (key: keyof Visit): Comparison => ({
    measured: median(gameVisits.map((visit) => visit[key])),
    baseline: median(emptyVisits.map((visit) => visit[key])),
  });
  reportRatio('Opening a 300 KB game / an empty page', {
    ...compare('sinceNavigation'),
    atMost: 4,
  });
  reportRatio('The same, counted from opening the tab', compare('sinceNewTab'));
});

const PAGES: Readonly<Record<string, (site: Site) => string>> = {
  'embedded player': (site) => site.embed('arcade.jar', typicalGame()),
  'demo page': (site) => `${site.url}site/index.html#url=${site.add('arcade.jar', typicalGame())}`,
};

for (const [name, addressIn] of Object.entries(PAGES)) {
  test(`script before the first frame: ${name}`, async ({ page, site }) => {
    await open(page, addressIn(site), watchFirstFrame);
    reportRatio(`Script before the first frame, ${name} / the budget`, {
      measured: await kilobytesFetched(page, site),
      baseline: SCRIPT_BUDGET_KB,
      atMost: 1,
      unit: 'KB',
    });
  });
}
