import { readFile } from 'node:fs/promises';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { openLab } from './lab.ts';

const PANEL = '/e2e/storage/panel.html';
const MARKUP_NAME = '<img src=x onerror=alert(1)>';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function pick(page: Page, label: string, name: string, bytes: Uint8Array) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, label).click();
  await (await chooser).setFiles({ name, mimeType: '', buffer: Buffer.from(bytes) });
}

async function downloadBy(page: Page, label: string) {
  const download = page.waitForEvent('download');
  await button(page, label).click();
  return readFile(await (await download).path());
}

async function saveTwoApps(page: Page) {
  await openLab(page, MARKUP_NAME);
  await page.evaluate(async () => {
    await lab.save('other');
    await lab.start('Game');
    lab.device.clock.time = Date.UTC(2008, 4, 1);
    lab.writeText('C:/private/options.ini', 'sound=on');
    lab.writeText('E:/story.txt', 'Once upon a time');
    await lab.save('level 3');
  });
  await page.goto(PANEL);
}

test('files are uploaded, replaced, downloaded and deleted', async ({ page }) => {
  await page.goto(PANEL);
  await button(page, 'New folder').click();
  await page.keyboard.type('Books');
  await page.keyboard.press('Enter');
  await button(page, 'Delete Books').waitFor();
  await page.getByRole('button', { name: /^Books/ }).click();

  await pick(page, 'Upload', 'né.txt', strToU8('first'));
  await button(page, 'Delete né.txt').waitFor();
  await pick(page, 'Upload', 'né.txt', strToU8('second'));
  await button(page, 'Replace').click();
  await expect(page.getByRole('listitem')).toContainText('6 bytes');
  expect(String(await downloadBy(page, 'Download né.txt'))).toBe('second');
  await pick(page, 'Upload', 'a*b', strToU8(''));
  await expect(page.getByRole('status')).toContainText('"a*b" cannot be a name');

  await button(page, 'Memory card').click();
  await button(page, 'Delete Books').click();
  await button(page, 'Cancel').click();
  await button(page, 'Delete Books').click();
  await button(page, 'Delete').click();
  await expect(page.getByText('This folder is empty')).toBeVisible();
});

test('an export carries saves to another browser', async ({ page, browser }) => {
  await saveTwoApps(page);
  const everything = await downloadBy(page, 'Export everything');
  const oneApp = await downloadBy(page, 'Export the saves of Game');

  const other = await browser.newPage();
  await other.goto(new URL(PANEL, page.url()).href);
  await pick(other, 'Import', 'game.zip', oneApp);
  await expect(other.getByRole('status')).toContainText('1 app and 0 shared files');
  await pick(other, 'Import', 'all.zip', everything);
  await expect(other.getByRole('status')).toContainText('2 apps and 1 shared file. Restart');

  await openLab(other, 'Game');
  const read = () => [
    ...lab.load(),
    ...['C:/private/options.ini', 'E:/story.txt'].map(lab.readText),
  ];
  expect(await other.evaluate(read)).toEqual(['level 3', 'sound=on', 'Once upon a time']);
  await other.close();
});

test('a bad import is refused by its cause, and a good one keeps what it replaces', async ({
  page,
}) => {
  await saveTwoApps(page);
  const zip = await downloadBy(page, 'Export the saves of Game');
  await openLab(page, 'Game');
  await page.evaluate(() => lab.save('level 4'));
  await page.goto(PANEL);
  const before = await downloadBy(page, 'Export everything');

  const entries = unzipSync(zip);
  const newer = strFromU8(entries['saves.json']).replace(
    '"version":1,"apps"',
    '"version":2,"apps"',
  );
  const refusals = {
    'comes from a newer version': zipSync({ ...entries, 'saves.json': strToU8(newer) }),
    'does not match its checksum': zipSync({
      ...entries,
      'data/2-options.ini': strToU8('sound=no'),
    }),
    'is cut short': zip.subarray(0, 200),
  };
  for (const [cause, bytes] of Object.entries(refusals)) {
    await pick(page, 'Import', 'bad.zip', bytes);
    await expect(page.getByRole('status')).toContainText(cause);
  }
  expect(await downloadBy(page, 'Export everything')).toEqual(before);

  await pick(page, 'Import', 'good.zip', zip);
  await button(page, 'Use this copy of Game').click();
  await expect(page.getByRole('status')).toContainText('now in use');
  expect(await downloadBy(page, 'Export everything')).toEqual(before);
});

test("an app's saves are deleted, and names stay text", async ({ page }) => {
  await saveTwoApps(page);
  await page.getByLabel('Place').selectOption({ label: 'Private to Game' });
  await button(page, 'Download options.ini').waitFor();
  await button(page, 'Delete the saves of Game').click();
  await button(page, 'Delete').click();
  await expect(page.locator('.stored-entry bdi')).toHaveText([MARKUP_NAME, 'story.txt']);
});

test('the panel is accessible, and fits a phone, in light and dark', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await saveTwoApps(page);
  await button(page, 'Delete story.txt').waitFor();
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
