import { expect, type Page } from '@playwright/test';
import { test } from '../support/embedding.ts';
import { ECHO_JAR } from '../support/midlets.ts';

const UPRIGHT = { width: 390, height: 750 };
const TURNED = { width: 750, height: 340 };

test.use({ viewport: UPRIGHT, hasTouch: true });

test.beforeEach(async ({ embedding }) => {
  const style = 'display: block; height: 100vh';
  await embedding.open(`<midlet-player src="${ECHO_JAR}" style="${style}" autofocus>`);
  await embedding.hears('[start]', 'start 240x320');
});

/** A point in an element, as fractions of its size. */
async function pointIn(page: Page, selector: string, across = 0.5, down = 0.5) {
  const { x, y, width, height } = (await page.locator(selector).boundingBox())!;
  return { x: x + width * across, y: y + height * down };
}

test('two fingers hold, slide between keys and steer diagonally', async ({ page, embedding }) => {
  await page.evaluate(() => (navigator.vibrate = () => heard.push('[buzz]') > 0));
  const devTools = await page.context().newCDPSession(page);
  const touch = (type: string, ...points: object[]) =>
    devTools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map((point, id) => ({ ...point, id })),
    });
  const key = (name: string) => pointIn(page, `[data-key=${name}]`);
  const left = await key('LEFT');

  await touch('touchStart', left);
  await embedding.hears('[buzz]', 'down -3');
  await touch('touchStart', left, await key('NUM5'));
  await embedding.hears('[buzz]', 'down 53');
  await touch('touchMove', left, await key('NUM6'));
  await embedding.hears('[buzz]', 'up 53', 'down 54');
  await touch('touchMove', await pointIn(page, '.pad', 0.2, 0.2), await key('NUM6'));
  await embedding.hears('[buzz]', 'up -3', 'down 49');
  await touch('touchCancel');
  await embedding.hears('up 49', 'up 54');
});

test('the keypad is in view and off the screen, upright and turned', async ({ page }) => {
  const screen = page.locator('.screen');
  for (const [viewport, shape] of [
    [UPRIGHT, 'portrait'],
    [TURNED, 'landscape'],
  ] as const) {
    await page.setViewportSize(viewport);
    await expect(page.locator('.phone')).toHaveAttribute('data-shape', shape);
    await expect(screen).toBeInViewport({ ratio: 1 });
    const game = (await screen.boundingBox())!;
    for (const wing of await page.locator('.wing').all()) {
      await expect(wing).toBeInViewport({ ratio: 1 });
      const { x, y, width } = (await wing.boundingBox())!;
      const isClear = y >= game.y + game.height || x + width <= game.x || x >= game.x + game.width;
      expect(isClear).toBe(true);
    }
  }
});

test('the pointer arrives in phone pixels, and stays on the screen', async ({
  page,
  embedding,
}) => {
  const { x, y } = await pointIn(page, '.screen', 60.5 / 240, 160.5 / 320);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await embedding.hears('touch 60,160');
  await page.mouse.move(0, y);
  await page.mouse.up();
  await embedding.hears('drag 0,160', 'lift 0,160');
});

test('the keyboard can be remapped, with diagonals on digits', async ({ page, embedding }) => {
  await page.locator('midlet-player').evaluate((player) => {
    const { diagonals } = player.controls;
    player.controls = {
      ...player.controls,
      keyboard: { KeyS: 'DOWN', KeyD: 'RIGHT' },
      diagonals: { ...diagonals, keyboard: 'digits' },
    };
  });
  await page.keyboard.press('s+d');
  await embedding.hears('down -2', 'up -2', 'down 57', 'up 57', 'down -2', 'up -2');
});

test('a gamepad steers, and lets go when it is unplugged', async ({ page, embedding }) => {
  await page.evaluate(() => {
    navigator.getGamepads = () => [null, { axes: [0.8, -0.8], buttons: [{ pressed: true }] }];
    dispatchEvent(new Event('gamepadconnected'));
  });
  await embedding.hears('down -5', 'down 51');
  await page.evaluate(() => void (navigator.getGamepads = () => []));
  await embedding.hears('up -5', 'up 51');
});

test('no key sticks when the focus is lost', async ({ page, embedding }) => {
  await page.keyboard.down('ArrowLeft');
  await embedding.hears('down -3');
  await page.locator('midlet-player').blur();
  await embedding.hears('up -3');
});

test('a hidden tab stops the clock and lets the keys go', async ({ page, embedding }) => {
  const setHidden = (value: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  const appTime = () =>
    page.locator('midlet-player').evaluate(({ core }) => core.playback.session.device.clock.now());

  await page.keyboard.down('5');
  await embedding.hears('down 53');
  await setHidden(true);
  expect(await appTime()).toBe(await appTime());
  await setHidden(false);
  await embedding.hears('up 53');
});
