import { expect } from '@playwright/test';
import { GifReader } from 'omggif';
import { PNG } from 'pngjs';
import { ECHO_JAR } from '../support/midlets.ts';
import { atBothSizes, test } from './demo.ts';
import { COUNTER_JAR, LISTENER_JAR, PYRAMID_JAR } from './paths.ts';

atBothSizes((isPhone) => {
  test('settings apply while an app runs, and are kept for it alone', async ({ page, demo }) => {
    const canvas = page.locator('.screen canvas');
    await demo.open(ECHO_JAR, 'echo');
    await demo.showTab('Settings');
    await demo.choose('Pixels', 'Smooth');
    await expect(canvas).toHaveCSS('image-rendering', 'auto');
    await demo.choose('Pixels', 'Upscaled');
    await expect(canvas).toHaveJSProperty('width', 720);
    await demo.choose('Keypad', 'Hidden');
    await demo.choose('Size', 'Whole number');
    await expect(canvas).toHaveJSProperty('clientWidth', isPhone ? 240 : 480);

    await page.getByLabel('Screen size').fill('huge');
    await page.getByLabel('Screen size').blur();
    await expect(demo.notice).toContainText('"huge" is not a screen size');
    await page.getByLabel('Screen size').fill('128x160');
    await page.getByLabel('Profile').selectOption('siemens');
    await demo.button('Restart now').click();
    await expect(demo.button('Restart now')).toBeHidden();
    await demo.showTab('Console');
    await expect(page.getByRole('log')).toContainText('start 128x160');

    await demo.open(COUNTER_JAR, 'Counter');
    await expect(canvas).toHaveJSProperty('width', 240);
    await expect(canvas).toHaveCSS('image-rendering', 'pixelated');
    await page.goto('about:blank');
    await demo.open(ECHO_JAR, 'echo');
    await expect(canvas).toHaveJSProperty('width', 384);
    await expect(page.locator('.pad')).toBeHidden();
  });

  test('keys and gamepad buttons can be reassigned', async ({ page, demo }) => {
    const add = (action: string, name: string) =>
      page.getByRole('group', { name: action, exact: true }).getByRole('button', { name }).click();
    const holdButton = (held: number) =>
      page.evaluate((held) => {
        const buttons = Array.from({ length: 16 }, (_, index) => ({ pressed: index === held }));
        navigator.getGamepads = () => [{ axes: [], buttons }];
      }, held);
    await demo.open(ECHO_JAR, 'echo');
    await demo.showTab('Controls');
    await demo.choose('Device', 'Keyboard');
    await add('Up', 'Add a key');
    await page.keyboard.press('p');
    await demo.choose('Device', 'Gamepad');
    await add('Left', 'Add a button');
    await holdButton(3);
    await expect(page.getByRole('group', { name: 'Left', exact: true })).toContainText('Y');
    await holdButton(-1);
    await demo.choose('Device', 'Touch');
    await demo.choose('Diagonals', 'Two arrows');
    await demo.button('Use for all apps').click();
    await demo.closeMenu();
    expect(await demo.replyTo('p')).toBe('down -1');

    await demo.open(COUNTER_JAR, 'Counter');
    expect(await page.locator('midlet-player').evaluate(({ controls }) => controls)).toMatchObject({
      keyboard: { KeyP: 'UP' },
      gamepad: { 3: 'LEFT' },
      diagonals: { keypad: 'arrows' },
    });
  });

  test('time pauses, slows down and speeds up', async ({ page, demo }) => {
    /** Both clocks are read at one instant, so a busy machine changes nothing. */
    const speed = () =>
      page.locator('midlet-player').evaluate(async ({ core }) => {
        const { clock } = core.playback.session.device;
        const [app, wall] = [clock.now(), performance.now()];
        await new Promise((resolve) => setTimeout(resolve, 100));
        return Math.round(((clock.now() - app) / (performance.now() - wall)) * 4) / 4;
      });
    await demo.open(COUNTER_JAR, 'Counter');
    await demo.button('Pause').click();
    await expect.poll(speed).toBe(0);
    await demo.button('Paused').click();
    await page.keyboard.down('f');
    await expect.poll(speed).toBe(4);
    await page.keyboard.up('f');
    await expect.poll(speed).toBe(1);

    await demo.showTab('Play');
    await demo.choose('Speed', '¼×');
    await expect.poll(speed).toBe(isPhone ? 0 : 0.25);
    await demo.closeMenu();
    await expect.poll(speed).toBe(0.25);
    await demo.button('0.25×').click();
    await expect.poll(speed).toBe(1);
  });

  test('the screen can be turned, enlarged, pictured and filmed', async ({ page, demo }) => {
    const use = async (tool: string) => {
      await demo.showTab('Play');
      await page.getByRole('tabpanel').getByRole('button', { name: tool, exact: true }).click();
    };
    const film = async (tool: string) => {
      await use(tool);
      const from = await demo.appTime();
      await expect.poll(() => demo.appTime()).toBeGreaterThan(from + 600);
      const file = await demo.downloadBy('Stop recording');
      await demo.button('Dismiss').click();
      return file;
    };
    await demo.open(COUNTER_JAR, 'Counter');
    await page.keyboard.press('Enter');
    await use('Rotate');
    await expect(page.locator('.screen canvas')).toHaveJSProperty('width', 320);

    const gif = new GifReader((await film('Record GIF')).bytes);
    expect([gif.width, gif.height]).toEqual([320, 240]);
    expect(gif.numFrames()).toBeGreaterThan(1);
    const video = await film('Record video');
    expect(video.name).toMatch(/\.webm$/);
    const videoWidth = await page.evaluate(async (bytes) => {
      const element = document.createElement('video');
      element.src = URL.createObjectURL(new Blob([Uint8Array.from(bytes)]));
      await new Promise((resolve) => (element.onloadeddata = resolve));
      return element.videoWidth;
    }, Array.from(video.bytes));
    expect(videoWidth).toBe(640);

    await demo.showTab('Play');
    const { width, data } = PNG.sync.read((await demo.downloadBy('Screenshot')).bytes);
    expect([width, ...data.subarray(0, 3)]).toEqual([320, 0, 0, 32]);
    await demo.button('Dismiss').click();
    await use('Full screen');
    await expect(page.locator(':root:fullscreen')).toBeAttached();
    await expect(demo.library).toBeHidden();
  });

  test('a failure is explained, with a way on and a report', async ({ page, demo, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await demo.open(ECHO_JAR, 'echo');
    await page.keyboard.press('e');
    await expect(page.getByRole('alertdialog')).toContainText('another profile or screen size');
    await demo.button('Try another phone').click();
    await expect(page.getByLabel('Profile')).toBeInViewport();

    await demo.showTab('Console');
    await demo.button('Copy').click();
    await expect(demo.notice).toContainText('Copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /start 240x320[^]*IllegalStateException: <b>star<\/b>\s+at .*keyPressed/,
    );
  });
});

test('3D takes a new resolution and lighting without losing its place', async ({ page, demo }) => {
  const canvas = page.locator('.screen canvas');
  const options = () =>
    page.locator('midlet-player').evaluate(({ core }) => core.settings.renderer);
  await demo.open(PYRAMID_JAR, 'pyramid');
  const before = await demo.appTime();
  await demo.showTab('Settings');
  await demo.choose('Resolution', '2×');
  await page.getByLabel('Lookup-table lighting').check();
  await demo.closeMenu();
  await expect(async () => {
    await page.keyboard.press('ArrowLeft');
    await expect(canvas).toHaveJSProperty('width', 480, { timeout: 500 });
    expect(await demo.appTime()).toBeGreaterThan(before);
  }).toPass();
  expect(await options()).toEqual({ scale: 2, tableLighting: true });
});

test('muting and the relay hold for every app, and permissions for one', async ({ page, demo }) => {
  const camera = () =>
    page
      .locator('midlet-player')
      .evaluate(({ core }) => core.playback.session.device.host.permissions.answerFor('camera'));
  await demo.open(ECHO_JAR, 'echo');
  await demo.button('Mute').click();
  await demo.showTab('Network');
  await expect(page.getByRole('tabpanel')).toContainText('This phone’s number is');
  await demo.choose('Camera', 'Refuse');
  expect(await camera()).toBe(false);
  await page.getByLabel('Relay').fill(demo.url.replace('http', 'ws'));
  await page.keyboard.press('Enter');

  await demo.open(COUNTER_JAR, 'Counter');
  await expect(demo.button('Unmute')).toBeVisible();
  await demo.showTab('Network');
  await expect(page.getByLabel('Relay')).toHaveValue(demo.url.replace('http', 'ws'));
  expect(await camera()).toBeUndefined();
});

test('an incoming call pauses the app, and ends even across a reload', async ({ page, demo }) => {
  const log = page.getByRole('log', { name: 'Output' });
  await demo.open(LISTENER_JAR, 'listener');
  await demo.showTab('Play');
  await demo.choose('Speed', '¼×');
  await demo.button('Incoming call').click();
  await demo.showTab('Console');
  await expect(log).toContainText('hideNotify');
  await expect(log).toContainText('pauseApp');

  await page.reload();
  await expect(demo.notice).toContainText('Resumed');
  await expect(log).toHaveText('startApp showNotify');
});

test('an app hears the memory card leave and come back', async ({ page, demo }) => {
  const card = page.getByRole('switch', { name: 'Memory card' });
  await demo.open(LISTENER_JAR, 'listener');
  await demo.showTab('Storage');
  await card.uncheck();
  await card.check();
  await demo.showTab('Console');
  await expect(page.getByRole('log')).toContainText('removed E:/ added E:/');
});

test('a phone that is turned back has an automatic screen size again', async ({ page, demo }) => {
  await demo.open(ECHO_JAR, 'echo');
  for (const size of ['320x240', '']) {
    await demo.showTab('Play');
    await demo.button('Rotate').click();
    await demo.showTab('Settings');
    await expect(page.getByLabel('Screen size')).toHaveValue(size);
  }
});
