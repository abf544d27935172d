import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { test } from '../support/embedding.ts';
import { ECHO_JAR, PAIR_JAR, PAIR_NAME } from '../support/midlets.ts';

const echo = (attributes = '') => `<midlet-player src="${ECHO_JAR}" ${attributes}></midlet-player>`;

test('attributes choose the phone, and methods drive it', async ({ page, embedding }) => {
  await embedding.open(echo('profile="siemens" screen="128x160" keypad="off" scale="2"'));
  await embedding.hears('[start]', 'start 128x160');
  const player = page.locator('midlet-player');
  expect(await player.boundingBox()).toMatchObject({ width: 256, height: 320 });

  await player.evaluate((phone) => phone.press('UP'));
  await embedding.hears('down -59', 'up -59');

  await player.evaluate((phone) => (phone.pause(), phone.press('NUM1')));
  await embedding.hears();
  await player.evaluate((phone) => phone.resume());
  await embedding.hears('down 49', 'up 49');

  const bytes = await player.evaluate(async (phone) => (await phone.screenshot()).bytes());
  expect(PNG.sync.read(Buffer.from(bytes))).toMatchObject({ width: 128, height: 160 });

  await player.evaluate((phone) => phone.setAttribute('screen', '176x208'));
  await embedding.hears('[start]', 'start 176x208');
  await player.evaluate((phone) => phone.press('SOFT1'));
  await embedding.hears('down -1', 'up -1');
});

test('only the player with the focus gets keys and gamepads', async ({ page, embedding }) => {
  await embedding.open(echo('autofocus'));
  await embedding.hears('[start]', 'start 240x320');
  await page.evaluate(async (jar) => {
    const { createPlayer } = await import('/runtime/player.js');
    createPlayer(document.body, jar, { profile: 'siemens', screen: '101x80' });
  }, ECHO_JAR);
  await embedding.hears('[start]', 'start 101x80');

  await page.keyboard.press('ArrowUp');
  await embedding.hears('down -1', 'up -1');
  await page.evaluate(() => {
    navigator.getGamepads = () => [{ axes: [0, -1], buttons: [] }];
    dispatchEvent(new Event('gamepadconnected'));
    navigator.getGamepads = () => [];
  });
  await embedding.hears('down -1', 'up -1');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowUp');
  await embedding.hears('down -59', 'up -59');
});

test('a removed player lets its app save, and is then collected', async ({ page, embedding }) => {
  await embedding.open(echo());
  await embedding.hears('[start]', 'start 240x320');
  await page.evaluate((markup) => {
    const player = document.querySelector('midlet-player')!;
    const parts = [player, player.core.playback!.session.device];
    Object.assign(window, { weak: parts.map((part) => new WeakRef(part)) });
    document.body.innerHTML = markup;
  }, echo());
  await embedding.hears('[start]', 'start 240x320');

  await page.evaluate(() => document.querySelector('midlet-player')!.press('SOFT1'));
  await embedding.hears('down -6', 'record 2', 'up -6');
  const survivors = async () => {
    await page.requestGC();
    return page.evaluate('weak.filter((reference) => reference.deref()).length');
  };
  await expect.poll(survivors).toBe(0);
});

test('a suite offers its MIDlets, whose names stay text', async ({ page, embedding }) => {
  await embedding.open(`<midlet-player src="${PAIR_JAR}" autofocus></midlet-player>`);
  await expect(page.getByRole('heading')).toHaveText(PAIR_NAME);
  await expect(page.getByRole('button', { name: '<i>First</i>' })).toBeVisible();

  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await embedding.hears('[start]', 'Pair$Second', '[exit]');
  await page.getByRole('button', { name: 'Start again' }).click();
  await expect(page.getByRole('heading')).toHaveText(PAIR_NAME);
});

test('the keypad and a gamepad choose a MIDlet, and start it again', async ({
  page,
  embedding,
}) => {
  await embedding.open(`<midlet-player src="${PAIR_JAR}" autofocus></midlet-player>`);
  await expect(page.getByRole('heading')).toHaveText(PAIR_NAME);
  for (const key of ['DOWN', 'DOWN', 'FIRE']) await page.locator(`[data-key=${key}]`).click();
  await embedding.hears('[start]', 'Pair$Second', '[exit]');

  const pressA = () =>
    page.evaluate(async () => {
      navigator.getGamepads = () => [{ axes: [], buttons: [{ pressed: true }] }];
      dispatchEvent(new Event('gamepadconnected'));
      navigator.getGamepads = () => [];
      await new Promise(requestAnimationFrame);
    });
  await pressA();
  await expect(page.getByRole('button', { name: 'Start again' })).toBeFocused();
  await pressA();
  await expect(page.getByRole('heading')).toHaveText(PAIR_NAME);
});

test('an uncaught exception is explained, and the app can carry on', async ({
  page,
  embedding,
}) => {
  await embedding.open(echo('autofocus'));
  await embedding.hears('[start]', 'start 240x320');
  await page.keyboard.down('*');
  await embedding.hears('down 42', '[error]');
  await expect(page.getByRole('alertdialog')).toBeFocused();
  await page.keyboard.up('*');

  await page.getByText('Details').click();
  await expect(page.getByRole('alertdialog')).toContainText('IllegalStateException: <b>star</b>');
  const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations).toEqual([]);

  await page.getByRole('button', { name: 'Carry on' }).click();
  await page.keyboard.press('Enter');
  await embedding.hears('up 42', 'down -5', 'up -5');
});

test('what cannot start says why', async ({ page, embedding }) => {
  const causes = {
    'src="gone.jar"': 'gone.jar could not be fetched: the server answered 404.',
    'src="LICENSE"': 'LICENSE',
    'src="runtime/index.js"': 'must export defineApp',
    [`src="${ECHO_JAR}" profile="iphone"`]: 'There is no profile "iphone"',
    [`src="${ECHO_JAR}" scale="huge"`]: 'scale must be fit, whole or a number',
  };
  const players = Object.keys(causes).map((each) => `<midlet-player ${each}></midlet-player>`);
  await embedding.open(players.join(''));

  await expect(page.getByRole('alertdialog')).toContainText(Object.values(causes));
  await embedding.hears(...players.map(() => '[error]'));
});
