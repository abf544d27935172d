import { expect, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { chromiumLaunchOptions } from '../../src/automation/chromium.ts';
import type { KeyName } from '../../src/device/keys.ts';
import type { Embedding } from '../support/embedding.ts';
import { test } from './elsewhere.ts';

declare global {
  const tracks: MediaStreamTrack[];
}

const launchOptions = chromiumLaunchOptions();
// The fake camera shows a clock on green, and the fake microphone beeps.
launchOptions.args.push('--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream');
test.use({ launchOptions });

async function openCamera(page: Page, embedding: Embedding) {
  await page.addInitScript(() => {
    const opened: MediaStreamTrack[] = [];
    Object.assign(window, { tracks: opened });
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (constraints) => {
      const stream = await open(constraints);
      opened.push(...stream.getTracks());
      return stream;
    };
  });
  await embedding.open('<midlet-player src="e2e/midlets/media/camera/camera.jar"></midlet-player>');
  await embedding.hears('[start]');
  const player = page.locator('midlet-player');
  const screenshot = async () =>
    Buffer.from(await player.evaluate(async (phone) => (await phone.screenshot()).bytes()));

  return {
    screenshot,
    press: (key: KeyName) => player.evaluate((phone, name) => phone.press(name), key),
    allow: () => page.getByRole('button', { name: 'Allow', exact: true }).click(),
    trackStates: () => page.evaluate(() => tracks.map((track) => track.readyState)),
    /** The strongest primary at each point, or `white`. */
    async colorsAt(...points: [number, number][]) {
      const { data, width } = PNG.sync.read(await screenshot());
      return points.map(([x, y]) => {
        const rgb = [...data.subarray(4 * (y * width + x)).subarray(0, 3)];
        if (Math.min(...rgb) > 230) return 'white';
        return ['red', 'green', 'blue'][rgb.indexOf(Math.max(...rgb))];
      });
    },
  };
}

test('a canvas shows the live picture, takes snapshots, and closes the camera', async ({
  page,
  embedding,
}) => {
  const camera = await openCamera(page, embedding);
  await camera.press('NUM1');
  await camera.allow();
  await embedding.hears('done');
  await expect
    .poll(() => camera.colorsAt([39, 179], [40, 179], [199, 179], [200, 179], [199, 180]))
    .toEqual(['blue', 'green', 'green', 'blue', 'blue']);
  const first = await camera.screenshot();
  await expect.poll(async () => first.equals(await camera.screenshot())).toBe(false);

  await camera.press('NUM2');
  await embedding.hears(
    '50 640x480 green green',
    'd8 400x300 green green',
    '4d 101x101 white green',
    '49 80x60 grey grey',
    'done',
  );

  expect(await camera.trackStates()).toEqual(['live']);
  await camera.press('NUM3');
  await embedding.hears('done');
  expect(await camera.trackStates()).toEqual(['ended']);
  await expect.poll(() => camera.colorsAt([40, 179])).toEqual(['blue']);
});

test('a form shows the picture as an item, until the player leaves the page', async ({
  page,
  embedding,
}) => {
  const camera = await openCamera(page, embedding);
  await camera.press('NUM4');
  await camera.allow();
  await embedding.hears('done');
  await expect.poll(() => camera.colorsAt([20, 150], [20, 260])).toEqual(['green', 'white']);

  await page.locator('midlet-player').evaluate((phone) => phone.remove());
  await expect.poll(camera.trackStates).toEqual(['ended']);
});

test('the microphone is recorded as a WAV file that plays', async ({ page, elsewhere }) => {
  const camera = await openCamera(page, elsewhere);
  await camera.press('NUM5');
  await camera.allow();
  await elsewhere.hears('2000000 with sound', 'done');
  expect(await camera.trackStates()).toEqual(['ended']);
});

test("the browser's refusal is a SecurityException", async ({ page, embedding }) => {
  const camera = await openCamera(page, embedding);
  await page.evaluate(() => {
    navigator.mediaDevices.getUserMedia = () =>
      Promise.reject(new DOMException('', 'NotAllowedError'));
  });
  await camera.press('NUM1');
  await camera.allow();
  await embedding.hears('java.lang.SecurityException');
});
