import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test, type Demo } from './demo.ts';
import { COUNTER_JAR } from './paths.ts';

// Every release must open this sample, so it is never changed. `{ "base64": … }` stands for bytes.
const SAMPLE = readFileSync(new URL('samples/library-1.json', import.meta.url), 'utf8');

/** Writes the database with none of our code, and opens the page on it. */
async function startOn({ page, url }: Demo, json: string) {
  await page.goto(`${url}icon.svg`);
  await page.evaluate(async (json) => {
    const entries = JSON.parse(json, (_, value) =>
      value?.base64 ? Uint8Array.from(atob(value.base64), (byte) => byte.charCodeAt(0)) : value,
    );
    const request = indexedDB.open('midlet-gl-library');
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore('entries');
      for (const [key, value] of Object.entries(entries)) store.put(value, key);
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
  }, json);
  await page.goto(url);
}

test('a library of format 1 opens, with its settings and slots', async ({ page, demo }) => {
  await startOn(demo, SAMPLE);
  await demo.plays('Counter');
  await expect(demo.row('Counter')).toContainText('Zählwerk');
  await expect(demo.row('Counter').locator('img')).toHaveJSProperty('naturalWidth', 16);
  await expect(demo.button('Unmute')).toBeVisible();
  await expect(page.locator('.screen canvas')).toHaveJSProperty('width', 720);
  expect((await demo.counts()).score).toBe(3);

  await page.keyboard.press('z');
  expect((await demo.counts()).score).toBe(4);
  await page.keyboard.press('F9');
  // Counting has made a record store, which the slot does not have.
  await demo.button('Keep the newer saves').click();
  await expect(demo.notice).toContainText('State loaded');
  expect((await demo.counts()).score).toBe(2);
});

test('a library of a newer format is left as it is', async ({ page, demo }) => {
  await startOn(demo, '{ "format": 2 }');
  await expect(demo.notice).toContainText('from a newer midlet-gl');
  await demo.pick('Add apps', COUNTER_JAR);
  await demo.plays('Counter');

  const keys = await page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await resultOf(indexedDB.open('midlet-gl-library'));
    return resultOf(database.transaction('entries').objectStore('entries').getAllKeys());
  });
  expect(keys).toEqual(['format']);
});

test('a damaged automatic state gives way to a fresh start', async ({ demo }) => {
  const entries = JSON.parse(SAMPLE);
  const auto = entries[Object.keys(entries).find((key) => /^state.*auto$/.test(key))!];
  auto.base64 = auto.base64.slice(0, 400);
  await startOn(demo, JSON.stringify(entries));
  await expect(demo.notice).toContainText('damaged');
  expect((await demo.counts()).score).toBe(0);
});
