import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { serveFolder } from '../support/file-server.ts';
import { ECHO_JAR } from '../support/midlets.ts';
import { atBothSizes, test } from './demo.ts';
import { COUNTER_JAR, SITE_FOLDER } from './paths.ts';

const SCRIPT_BUDGET = 200_000;

atBothSizes(() => {
  test('a first visit runs the pyramid, with a keypad and every sample', async ({ page, demo }) => {
    await page.goto(demo.url);
    await demo.plays('Pyramid');
    await expect(page.getByRole('application', { name: 'Pyramid' })).toBeFocused();
    await expect(demo.button('Select')).toBeInViewport();
    await demo.button('Pause').click();

    await demo.showLibrary();
    await expect(demo.row('Sample')).toHaveCount(readdirSync('examples').length);
    await demo.row('Materials').click();
    await demo.plays('Materials');
  });
});

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the page adds and plays a jar offline', async ({ page, demo }) => {
    const server = await serveFolder(SITE_FOLDER);
    await page.goto(server.url);
    await demo.button('Pause').click();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await server.close();

    await page.reload();
    await demo.plays('Pyramid');
    await demo.pick('Add apps', ECHO_JAR);
    await expect(page.getByRole('application', { name: 'echo' })).toBeFocused();
  });
});

test('a 2D jar draws its first frame within the budget of script', async ({ page, demo }) => {
  await page.addInitScript(() => {
    // No timer of the page's fires by itself, so a slow machine fetches what a fast one does.
    const setTimer = setTimeout;
    window.setTimeout = (work, delay) => (delay > 500 ? 0 : setTimer(work, delay));
    const watchFrames = (event) => {
      const { core } = event.target;
      const { onFrame } = core;
      core.onFrame = () => {
        window.firstFrame ??= performance.now();
        onFrame();
      };
    };
    addEventListener('start', watchFrames, { capture: true, once: true });
  });
  await demo.open(COUNTER_JAR, 'Counter');
  const scripts = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name, startTime }) => name.endsWith('.js') && startTime < firstFrame)
      .map(({ name }) => name),
  );
  const sizes = scripts.map(
    (url) => gzipSync(readFileSync(join(SITE_FOLDER, url.slice(demo.url.length)))).length,
  );
  const total = sizes.reduce((sum, size) => sum + size);
  console.log(`Script before the first frame: ${total} bytes gzipped, in ${sizes.length} files`);
  expect(total).toBeLessThan(SCRIPT_BUDGET);
});

test('an idle or a paused page sets no timers', async ({ page, demo }) => {
  await page.addInitScript(() => {
    window.timers = 0;
    for (const name of ['setTimeout', 'requestAnimationFrame']) {
      const original = window[name];
      window[name] = (...args) => ((timers += 1), original(...args));
    }
    window.setInterval = () => (timers = Infinity);
  });
  const timersInAWhile = async () => {
    const before = await page.evaluate(() => timers);
    await page.waitForTimeout(1100);
    return (await page.evaluate(() => timers)) - before;
  };

  await demo.open(ECHO_JAR, 'echo');
  await expect.poll(timersInAWhile).toBe(0);
  await demo.pick('Add apps', COUNTER_JAR);
  await demo.plays('Counter');
  await demo.button('Pause').click();
  await expect.poll(timersInAWhile).toBe(0);
});
