import type { Page } from '@playwright/test';
import { expect } from '@playwright/test';
import { test } from '../support/embedding.ts';
import { ECHO_JAR } from '../support/midlets.ts';

const ANIMATED_JAR = 'e2e/midlets/app/counter/counter.jar';

/** The timers, animation frames and messages that the page has asked for and not yet had. */
declare const awaited: Set<string>;

function trackWakeUps(): void {
  const awaited = new Set<string>();
  const timers = [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ] as const;
  for (const [ask, cancel] of timers) {
    const [realAsk, realCancel] = [
      window[ask].bind(window),
      window[cancel].bind(window),
    ] as Function[];
    Object.assign(window, {
      [ask](callback: Function, delay?: number) {
        const id = realAsk!((time: number) => {
          if (ask !== 'setInterval') awaited.delete(ask + id);
          callback(time);
        }, delay);
        awaited.add(ask + id);
        return id;
      },
      [cancel](id: number) {
        awaited.delete(ask + id);
        realCancel!(id);
      },
    });
  }

  let inTransit = 0;
  window.MessageChannel = class extends MessageChannel {
    constructor() {
      super();
      const post = this.port2.postMessage.bind(this.port2);
      this.port1.addEventListener('message', () => --inTransit || awaited.delete('message'));
      this.port2.postMessage = (message) => {
        inTransit += 1;
        awaited.add('message');
        post(message);
      };
    }
  };
  Object.assign(window, { awaited });
}

function framesOf(page: Page): Promise<number> {
  return page.evaluate(
    () => document.querySelector('midlet-player')!.core.playback?.session.device.frames ?? 0,
  );
}

/** With nothing awaited, only an event from outside can make the page run or draw again. */
async function expectRest(page: Page): Promise<void> {
  await expect.poll(() => page.evaluate(() => [...awaited])).toEqual([]);
}

test.beforeEach(({ page }) => page.addInitScript(trackWakeUps));

test('an app that waits for a key has no timer and no frame to come', async ({
  page,
  embedding,
}) => {
  await embedding.open(`<midlet-player src="${ECHO_JAR}" autofocus></midlet-player>`);
  await expect.poll(() => framesOf(page)).toBeGreaterThan(0);
  await expectRest(page);

  await page.keyboard.press('5');
  await expectRest(page);
});

test('a paused app has no timer and no frame to come, until it is resumed', async ({
  page,
  embedding,
}) => {
  await embedding.open(`<midlet-player src="${ANIMATED_JAR}"></midlet-player>`);
  await expect.poll(() => framesOf(page)).toBeGreaterThan(2);
  expect(await page.evaluate(() => awaited.size)).toBeGreaterThan(0);

  await page.evaluate(() => document.querySelector('midlet-player')!.pause());
  await expectRest(page);

  const frames = await framesOf(page);
  await page.evaluate(() => document.querySelector('midlet-player')!.resume());
  await expect.poll(() => framesOf(page)).toBeGreaterThan(frames);
});
