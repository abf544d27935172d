// The longest task of the main thread while an app loads and is played, on the real clock.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import { chromiumLaunchOptions, NETWORK_OFF } from '../../src/automation/chromium.ts';
import { reportRatio } from '../support/bench.ts';
import { typicalGame } from './support/game.ts';
import { type LongestTask, longestTaskDuring } from './support/long-tasks.ts';
import { test } from './support/site.ts';

/** Names a folder of real jars. */
const CORPUS = process.env.MIDLET_GL_CORPUS;
const LIMIT_MS = 50;
const SHARE_OF_APPS = 0.95;
const KEYS = ['Enter', '5', 'Enter', 'Enter', 'ArrowRight'];
const KEY_INTERVAL_MS = 250;

const { executablePath, args } = chromiumLaunchOptions();
const onlyLoopback = NETWORK_OFF.map((flag) => flag.replace('NOTFOUND', '$&, EXCLUDE 127.0.0.1'));
test.use({ launchOptions: { executablePath, args: [...args, ...onlyLoopback] } });

async function play(browser: Browser, url: string): Promise<LongestTask> {
  const page = await browser.newPage();
  const longest = await longestTaskDuring(page, async () => {
    await page.goto(url);
    for (const key of KEYS) {
      await page.waitForTimeout(KEY_INTERVAL_MS / 2);
      await page.keyboard.press(key, { delay: KEY_INTERVAL_MS / 2 });
    }
    await page.waitForTimeout(KEY_INTERVAL_MS);
  });
  await page.close();
  return longest;
}

function report(name: string, { wallMs, processorMs }: LongestTask): void {
  reportRatio(`${name} / the limit`, { measured: wallMs, baseline: LIMIT_MS, atMost: 1 });
  reportRatio(`${name}, processor time`, { measured: processorMs, baseline: LIMIT_MS });
}

function percentile(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * SHARE_OF_APPS) - 1]!;
}

test('the longest task of a 300 KB game', async ({ browser, site }) => {
  report('Longest task, 300 KB game', await play(browser, site.embed('arcade.jar', typicalGame())));
});

test('the longest tasks of real apps', async ({ browser, site }) => {
  test.skip(!CORPUS, 'MIDLET_GL_CORPUS is not set.');
  const tasks: LongestTask[] = [];
  for (const name of readdirSync(CORPUS!).filter((file) => file.endsWith('.jar'))) {
    const task = await play(browser, site.embed(name, readFileSync(join(CORPUS!, name))));
    const [wall, processor] = [task.wallMs, task.processorMs].map(Math.round);
    if (task.wallMs > LIMIT_MS) console.log(`${name}: ${wall} ms, ${processor} of the processor`);
    tasks.push(task);
  }
  report(`Longest task, 95th percentile of ${tasks.length} apps`, {
    wallMs: percentile(tasks.map(({ wallMs }) => wallMs)),
    processorMs: percentile(tasks.map(({ processorMs }) => processorMs)),
  });
});
