import { readFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { NOTICES } from '../../src/browser/storage/notices.ts';
import { openLab } from './lab.ts';

const sample = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const ENTRIES = JSON.parse(String(sample('database-1.json')));
const GAME = '["Acme","Game"]';

/** Writes to the database with none of our code, and starts the app on it. */
async function startOn(page: Page, entries: unknown[][]) {
  await openLab(page);
  await page.evaluate(async (entries) => {
    const request = indexedDB.open('midlet-gl-storage');
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore('entries');
      for (const [key, value] of entries as [string[], { hex?: string }][]) {
        const pairs = value.hex?.split(/(..)/).filter(Boolean);
        store.put(pairs ? Uint8Array.from(pairs, (pair) => parseInt(pair, 16)) : value, key);
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    await lab.start('Game');
  }, entries);
}

async function expectSampleData(page: Page) {
  const found = await page.evaluate(() => {
    const store = lab.RecordStore.openRecordStore('save', false);
    lab.RmsFacade.init(2);
    return {
      notices: lab.notices,
      records: lab.load(),
      head: [store.getVersion(), store.getNextRecordID(), store.getLastModified()],
      facade: lab.RmsFacade.getInt(7),
      options: lab.readText('C:/private/Options.ini'),
      hidden: lab.openFile('C:/private/Options.ini').isHidden(),
      books: lab.elementsOf(lab.openFile('E:/Books/').list()),
      long: lab.openFile('E:/Books/Long.bin').openInputStream().readAll().join(),
    };
  });
  expect(found).toEqual({
    notices: [],
    records: ['level 3', '', 'é'],
    head: [5, 5, Date.UTC(2008, 0, 1)],
    facade: 300,
    options: 'sound=on',
    hidden: true,
    books: ['Long.bin'],
    long: Array.from({ length: 8195 }, (_, index) => index % 251).join(),
  });
}

test('a database of format 1 opens, with its shared store and its kept copy', async ({ page }) => {
  await startOn(page, ENTRIES);
  await expectSampleData(page);
  const seen = await page.evaluate(async () => {
    await lab.start('Other');
    const open = (name: string) => lab.RecordStore.openSharedRecordStore(name, 'Acme', 'Game');
    const fromOther = [open('save').getRecordSize(1), lab.thrownBy(() => open('RmsFacade'))];
    await lab.restoreCopy((await lab.listSaves()).find((set) => set.keptAt)!);
    await lab.start('Game');
    return [...fromOther, ...lab.load()];
  });
  expect(seen).toEqual([7, 'SecurityException', 'level 1']);
});

test('an export of version 1 opens', async ({ page }) => {
  await openLab(page);
  await page.evaluate(
    async (zip) => {
      await lab.importSaves(Uint8Array.from(zip));
      await lab.start('Game');
    },
    [...sample('saves-1.zip')],
  );
  await expectSampleData(page);
});

test('a damaged record or head leaves the other records', async ({ page }) => {
  await startOn(page, [
    ...ENTRIES,
    [['part', '', GAME, 'store', 'save', 3], 'garbage'],
    [['head', '', GAME, 'store', 'save'], 'garbage'],
  ]);
  await page.evaluate(() => lab.save('next'));
  expect(await page.evaluate(() => lab.load())).toEqual(['level 3', 'é', 'next']);
  expect(await page.evaluate(() => lab.notices)).toEqual([NOTICES.damaged]);
});

test('a database of a newer format is left alone, and the user is told', async ({ page }) => {
  await startOn(page, [...ENTRIES, [['format'], 2]]);
  expect(await page.evaluate(() => lab.notices)).toEqual([NOTICES.newerFormat]);
  const deletion = page.evaluate(() =>
    lab.deleteSaves(lab.savesOf({ vendor: 'Acme', name: 'Game' })),
  );
  await expect(deletion).rejects.toThrow('newer version');
});
