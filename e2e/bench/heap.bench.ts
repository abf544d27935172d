// Whether memory stays level: through long play, and from one app to the next.
import type { Page } from '@playwright/test';
import { expect, reportRatio } from '../support/bench.ts';
import { typicalGame } from './support/game.ts';
import { test } from './support/site.ts';

const MINUTE_MS = 60_000;
const APPS = 50;
const AT_MOST = 1.2;

/** JavaScript's heap with its array buffers, and the DOM's, once garbage is collected. */
async function megabytesInUse(page: Page): Promise<number> {
  const inspector = await page.context().newCDPSession(page);
  // What one collection frees can be the last hold on something else.
  for (let pass = 0; pass < 3; pass++) await inspector.send('HeapProfiler.collectGarbage');
  const usage = await inspector.send('Runtime.getHeapUsage');
  await inspector.detach();
  return (usage.usedSize + usage.backingStorageSize + usage.embedderHeapUsedSize) / 1e6;
}

test('the heap through 30 minutes of play', async ({ page, phone, site }) => {
  site.add('arcade.jar', typicalGame());
  await phone.launch(`${site.folder}/arcade.jar`);
  await phone.advance(MINUTE_MS);
  const baseline = await megabytesInUse(page);
  await phone.advance(29 * MINUTE_MS);
  const measured = await megabytesInUse(page);

  expect((await phone.report()).uncaught).toEqual([]);
  reportRatio('Heap after 30 minutes / after 1', {
    measured,
    baseline,
    atMost: AT_MOST,
    unit: 'MB',
  });
});

/** In a player of its own, which then leaves the page. */
async function playBriefly(url: string): Promise<void> {
  const player = document.createElement('midlet-player');
  player.src = url;
  await new Promise<void>((resolve, reject) => {
    let frames = 0;
    player.core.onFrame = () => ++frames === 3 && resolve();
    player.on('error', ({ detail }) => reject(new Error(detail.report)));
    document.body.append(player);
  });
  const { session } = player.core.playback!;
  player.remove();
  await session.close();
}

test('the heap through 50 apps', async ({ page, site }) => {
  await page.goto(site.addEmptyPage());
  await page.addScriptTag({ url: 'runtime/player.js', type: 'module' });
  let baseline = 0;
  for (let app = 0; app < APPS; app++) {
    await page.evaluate(playBriefly, site.add(`${app}.jar`, typicalGame(`Arcade ${app}`)));
    if (app === 0) baseline = await megabytesInUse(page);
  }
  const measured = await megabytesInUse(page);
  reportRatio('Heap after 50 apps / after 1', { measured, baseline, atMost: AT_MOST, unit: 'MB' });
});
