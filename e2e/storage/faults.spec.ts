import { type BrowserContext, expect, type Page, test } from '@playwright/test';
import { NOTICES } from '../../src/browser/storage/notices.ts';
import { openLab } from './lab.ts';

const noticesOf = (page: Page) => page.evaluate(() => lab.notices);

async function reopen(page: Page, app = 'Game') {
  await openLab(page, app);
  return page.evaluate(() => lab.load());
}

async function twoTabs(context: BrowserContext, apps: string[]) {
  const tabs = [await context.newPage(), await context.newPage()];
  for (const [index, tab] of tabs.entries()) await openLab(tab, apps[index]);
  return tabs;
}

test('the next version of an app has its saves, and another app has none', async ({ page }) => {
  await openLab(page, 'Game', '1.0');
  await page.evaluate(() => lab.save('level 3'));
  await openLab(page, 'Game', '2.0');
  expect(await page.evaluate(() => lab.load())).toEqual(['level 3']);
  expect(await reopen(page, 'Other')).toEqual([]);
});

test('the browser is asked to keep the data once there is some', async ({ page }) => {
  await openLab(page, 'Game');
  const requests = await page.evaluate(async () => {
    let count = 0;
    navigator.storage.persist = async () => ++count < 0;
    await lab.save('one');
    await lab.save('two');
    return count;
  });
  expect(requests).toBe(1);
});

test('a full quota is reported, spares old data, and ends when there is room', async ({ page }) => {
  await openLab(page);
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1_000_000 });

  const outcome = await page.evaluate(async () => {
    // Browsers may overstate the room, and then only a failed transaction tells.
    navigator.storage.estimate = async () => ({ quota: 1e10, usage: 0 });
    await lab.start('Game');
    await lab.save('old');
    const store = lab.RecordStore.openRecordStore('big', true);
    const output = lab.writeText('E:/file', '').openOutputStream();
    let thrown;
    while (thrown === undefined && store.getNumRecords() < 100) {
      thrown = lab.thrownBy(() => store.addRecord(lab.noise(100_000)));
      await lab.storage.flush();
    }
    const thrownByFile = lab.thrownBy(() => output.writeBytes(lab.noise(100_000)));
    return { thrown: [thrown, thrownByFile], accepted: store.getNumRecords() };
  });
  expect(outcome.thrown).toEqual(['RecordStoreFullException', 'IOException']);
  expect(await noticesOf(page)).toEqual([NOTICES.full]);
  const other = await page.context().newPage();
  expect(await reopen(other)).toEqual(['old']);

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await expect(() => page.evaluate(() => lab.save('new'))).toPass();
  expect(await noticesOf(page)).toEqual([NOTICES.full, NOTICES.recovered]);
  expect(await reopen(other)).toEqual(['old', 'new']);
  const count = () => lab.RecordStore.openRecordStore('big', false).getNumRecords();
  expect(await other.evaluate(count)).toBe(outcome.accepted);
});

test('a write that the browser says will not fit is refused at once', async ({ page }) => {
  await openLab(page);
  const outcome = await page.evaluate(async () => {
    navigator.storage.estimate = async () => ({ quota: 5000, usage: 0 });
    await lab.start('Game');
    await lab.save('old');
    return [lab.thrownBy(() => lab.save('x'.repeat(5000))), ...lab.load(), ...lab.notices];
  });
  expect(outcome).toEqual(['RecordStoreFullException', 'old', NOTICES.full]);
});

test('without IndexedDB the app runs in memory, and the user is told', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await openLab(page, 'Game');
  await page.evaluate(() => lab.save('for now'));
  expect(await page.evaluate(() => lab.load())).toEqual(['for now']);
  expect(await noticesOf(page)).toEqual([NOTICES.unavailable]);
});

test('a connection that is dropped without a word is opened again', async ({ page }) => {
  await openLab(page);
  await page.evaluate(async () => {
    const connections = new Set<IDBDatabase>();
    IDBDatabase.prototype.transaction = new Proxy(
      Reflect.get(IDBDatabase.prototype, 'transaction'),
      {
        apply: (open, database, args) =>
          Reflect.apply(open, connections.add(database) && database, args),
      },
    );
    await lab.start('Game');
    await lab.save('before');
    for (const connection of connections) connection.close();
    await lab.save('after');
  });
  expect(await noticesOf(page)).toEqual([]);
  expect(await reopen(page)).toEqual(['before', 'after']);
});

test('writes that keep failing are reported, and made once they can be', async ({ page }) => {
  await openLab(page, 'Game');
  await page.evaluate(async () => {
    const put = Reflect.get(IDBObjectStore.prototype, 'put');
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Connection lost', 'UnknownError');
    };
    await lab.save('one');
    IDBObjectStore.prototype.put = put;
  });
  await expect.poll(() => noticesOf(page)).toEqual([NOTICES.failing, NOTICES.recovered]);
  expect(await reopen(page)).toEqual(['one']);
});

test('of two tabs with one app, the later writer is told and its saves are kept', async ({
  context,
  page,
}) => {
  await openLab(page, 'Game');
  await page.evaluate(() => lab.save('start'));
  const [first, second] = await twoTabs(context, ['Game', 'Game']);
  await first.evaluate(() => lab.save('first'));
  await second.evaluate(() => lab.save('second'));
  await first.evaluate(() => lab.save('first again'));
  await second.evaluate(() => lab.save('second again'));

  expect([await noticesOf(first), await noticesOf(second)]).toEqual([[], [NOTICES.conflict]]);
  expect(await reopen(page)).toEqual(['start', 'first', 'first again']);
  const useCopy = async () => lab.restoreCopy((await lab.listSaves()).find((set) => set.keptAt)!);
  await page.evaluate(useCopy);
  expect(await reopen(page)).toEqual(['start', 'second', 'second again']);
  await page.evaluate(useCopy);
  expect(await reopen(page)).toEqual(['start', 'first', 'first again']);
});

test('a tab that saves to a copy makes it anew if it is deleted, and follows it into use', async ({
  context,
}) => {
  const [first, second] = await twoTabs(context, ['Game', 'Game']);
  await first.evaluate(() => lab.save('first'));
  await second.evaluate(async () => {
    const ourCopy = async () => (await lab.listSaves()).find((set) => set.keptAt)!;
    await lab.save('one');
    await lab.deleteSaves(await ourCopy());
    await lab.save('two');
    await lab.restoreCopy(await ourCopy());
    await lab.save('three');
  });
  expect(await reopen(first)).toEqual(['one', 'two', 'three']);
});

test("a clash over another suite's shared store keeps a whole copy of that suite's saves", async ({
  context,
}) => {
  const [owner, guest] = await twoTabs(context, ['Game']);
  await owner.evaluate(async () => {
    lab.RecordStore.openRecordStore('scores', true, lab.RecordStore.AUTHMODE_ANY, true);
    await lab.save('private');
  });
  await guest.evaluate(() => lab.start('Guest'));
  await owner.evaluate(() => lab.save('later'));
  await guest.evaluate(async () => {
    lab.RecordStore.openSharedRecordStore('scores', 'Acme', 'Game').addRecord(null);
    await lab.storage.flush();
    await lab.restoreCopy((await lab.listSaves()).find((set) => set.keptAt)!);
  });
  expect(await noticesOf(guest)).toEqual([NOTICES.conflict]);
  expect(await reopen(owner)).toEqual(['private', 'later']);
  const scores = () => lab.RecordStore.openRecordStore('scores', false).getNumRecords();
  expect(await owner.evaluate(scores)).toBe(1);
});

test('two apps share the card, and clash only over the same file', async ({ context, page }) => {
  const [first, second] = await twoTabs(context, ['One', 'Two']);
  const write = (tab: Page, path: string, text: string) =>
    tab.evaluate(([path, text]) => lab.writeText(path, text) && lab.storage.flush(), [path, text]);
  await write(first, 'E:/same', 'first');
  await write(second, 'E:/own', 'second');
  expect(await noticesOf(second)).toEqual([]);
  await write(second, 'E:/same', 'second');
  expect(await noticesOf(second)).toEqual([NOTICES.conflict]);

  const read = () => ['E:/same', 'E:/own'].map(lab.readText);
  await openLab(page, 'Three');
  expect(await page.evaluate(read)).toEqual(['first', 'second']);
  await page.evaluate(async () =>
    lab.restoreCopy((await lab.listSaves()).find((set) => set.keptAt)!),
  );
  await openLab(page, 'Three');
  expect(await page.evaluate(read)).toEqual(['second', 'second']);
});

test('a running app sees an upload, and goes on saving', async ({ context }) => {
  const [game, panel] = await twoTabs(context, ['Game']);
  await game.evaluate(() => lab.save('one'));
  await panel.evaluate(async () => {
    const { owner } = lab.savesOf({ vendor: 'Acme', name: 'Game' });
    await lab.addFiles('', 'card', [new File(['book'], 'book.txt')]);
    await lab.addFiles(owner, '', [new File(['level'], 'level.txt')]);
  });
  await expect(async () => {
    const texts = await game.evaluate(() =>
      ['E:/book.txt', 'C:/private/level.txt'].map(lab.readText),
    );
    expect(texts).toEqual(['book', 'level']);
  }).toPass();
  await game.evaluate(() => lab.save('two'));
  expect(await noticesOf(game)).toEqual([]);
  expect(await reopen(panel)).toEqual(['one', 'two']);
});
