import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { ECHO_JAR, PAIR_JAR, PAIR_NAME } from '../support/midlets.ts';
import { atBothSizes, test } from './demo.ts';
import { COUNTER_JAR } from './paths.ts';
import { jarNamed, upload, zipOf } from './jars.ts';

const jadOf = (name: string, jar: string) => `MIDlet-Name: ${name}\nMIDlet-Jar-URL: ${jar}\n`;

atBothSizes((isPhone) => {
  test('apps come by zip, folder, drop and link, and refusals say why', async ({ page, demo }) => {
    await demo.open(ECHO_JAR, 'echo');
    await demo.showLibrary();
    const collection = zipOf({
      'games/one.jar': jarNamed('Pokémon Dash'),
      'games/two.JAR': jarNamed('Unnamed'),
      'games/Two 240x320.jad': jadOf('Named by its jad', 'http://gone.invalid/two.jar'),
      'games/wrapped.zip': zipOf({ 'three.jar': jarNamed('Wrapped') }),
      'games/again.jar': jarNamed('Wrapped'),
      'games/lonely.jad': jadOf('Lonely', 'lonely.jar'),
      'games/page.jar': '<!doctype html><title>404</title>',
      'games/cover.png': 'not an app',
      '__MACOSX/games/._one.jar': 'a shadow',
    });
    await demo.pick('Add apps', upload('all.zip', collection));
    await expect(page.getByRole('region', { name: 'Added apps' })).toContainText(/Added \d apps/);
    await expect(
      page.getByRole('list', { name: 'Refused files' }).getByRole('listitem'),
    ).toHaveText([/games\/lonely.jad.*together with lonely.jar/, /games\/page.jar.*not a jar/]);
    await expect(demo.row('Named by its jad')).toContainText('Acme');
    await expect(demo.row('Wrapped').locator('img').first()).toHaveJSProperty('naturalWidth', 16);

    const folder = test.info().outputPath('folder');
    mkdirSync(join(folder, 'deep'), { recursive: true });
    writeFileSync(join(folder, 'a.jar'), jarNamed('Shallow'));
    writeFileSync(join(folder, 'deep/b.jar'), jarNamed('Deep'));
    writeFileSync(join(folder, 'notes.txt'), 'not an app');
    await demo.pick('Add a folder', folder);
    await expect(page.getByRole('region', { name: 'Added apps' })).toHaveText('Added 2 apps');

    await page.getByLabel('Search').fill('acme POKEMON');
    await expect(demo.library.locator('.app-row')).toHaveText([/Pokémon Dash/]);

    await demo.host('linked.jar', jarNamed('Unnamed too'));
    await demo.button('Add from a link').click();
    const address = await demo.host('linked.jad', jadOf('Linked', 'linked.jar'));
    await page.getByLabel('The address of').fill(address);
    await demo.button('Add').click();
    await demo.plays('Linked');

    writeFileSync(join(folder, 'deep/b.jar'), jarNamed('Dropped'));
    const devTools = await page.context().newCDPSession(page);
    const data = { items: [], files: [join(folder, 'deep')], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await devTools.send('Input.dispatchDragEvent', { type, x: 200, y: 300, data });
    }
    await demo.plays('Dropped');
  });

  test('the address names the app, and the back button works', async ({ page, demo }) => {
    await demo.open(ECHO_JAR, 'echo');
    const echoAddress = page.url();
    await demo.showLibrary();
    await demo.pick('Add apps', COUNTER_JAR);
    await demo.plays('Counter');
    await expect(page).toHaveTitle('Counter · midlet-gl');

    await demo.showTab('Settings');
    await demo.showTab('Console');
    await page.goBack();
    await expect(page.getByRole('tablist')).toBeHidden();
    await page.goBack();
    if (isPhone) {
      await expect(demo.row('echo')).toContainText('just now');
      await page.goBack();
    }
    await demo.plays('echo');
    await expect(page).toHaveURL(echoAddress);

    await page.goto('about:blank');
    await page.goto(`${demo.url}#app=unknown`);
    await expect(demo.notice).toContainText('not in this browser’s library');
    await demo.plays('echo');
  });

  test('removing an app keeps its saves, unless they are to go too', async ({ page, demo }) => {
    const removeAndAddAgain = async (withSaves: boolean) => {
      await demo.showLibrary();
      await demo.row('Counter').hover();
      await demo.button('Remove Counter').click();
      await page.getByLabel('Delete its saves').setChecked(withSaves);
      await demo.button('Remove').click();
      await expect(demo.notice).toContainText(withSaves ? 'and its saves' : 'saves are kept');
      await expect(demo.row('Counter')).toHaveCount(0);
      await demo.pick('Add apps', COUNTER_JAR);
      await demo.plays('Counter');
    };
    await demo.open(COUNTER_JAR, 'Counter');
    await page.keyboard.press('q');
    await page.keyboard.press('Enter');
    await demo.counts();

    await removeAndAddAgain(false);
    expect(await demo.counts()).toMatchObject({ score: 1, records: 1 });
    await removeAndAddAgain(true);
    expect(await demo.counts()).toMatchObject({ score: 0, records: 0 });
  });
});

test('a jar’s text stays text, and a link never runs a script', async ({ page, demo }) => {
  await demo.open(ECHO_JAR, 'echo');
  await demo.pick('Add apps', PAIR_JAR);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(PAIR_NAME);
  await expect(demo.row(PAIR_NAME)).toBeVisible();

  await page.goto(`${demo.url}#url=${await demo.host('app.js', 'document.title = "ran"')}`);
  await expect(demo.notice).toContainText('app.js is not a jar');
  await expect(page).toHaveTitle(`${PAIR_NAME} · midlet-gl`);
});

test('a zip of 1,000 apps shows progress, and only the rows in sight', async ({ page, demo }) => {
  await demo.open(ECHO_JAR, 'echo');
  const jars = Array.from({ length: 1000 }, (_, i) => [`${i}.jar`, jarNamed(`Zone ${i + 1}`)]);
  await demo.pick('Add apps', upload('all.zip', zipOf(Object.fromEntries(jars))));
  await expect(page.getByRole('progressbar')).toHaveAttribute('max', '1000');
  await expect(page.getByText('Added 1000 apps')).toBeVisible({ timeout: 90_000 });

  await expect(demo.row('Zone 1').first()).toBeVisible();
  await page.locator('.app-list').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(demo.row('Zone 1000')).toBeInViewport();
  expect(await demo.row('Zone').count()).toBeLessThan(40);
  await page.getByLabel('Search').fill('zone 777');
  await page.keyboard.press('Enter');
  await demo.plays('Zone 777');
});

test('without storage a jar still plays, and the page says so', async ({ page, demo }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
  });
  await demo.open(COUNTER_JAR, 'Counter');
  await expect(demo.notice).toContainText('only for this visit');
});

test('a link cannot slip in a jar that shares another’s saves', async ({ page, demo }) => {
  await demo.open(COUNTER_JAR, 'Counter');
  const address = page.url();
  await page.goto(`${demo.url}#url=${await demo.host('b.jar', jarNamed('Counter', 'Zählwerk'))}`);
  await expect(page.getByRole('dialog', { name: 'Add another Counter?' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(address);
  await expect(demo.row('Counter')).toHaveCount(1);
});

test('a jad that comes later reaches the app that is playing', async ({ page, demo }) => {
  await demo.open(ECHO_JAR, 'echo');
  await page.keyboard.press('r');
  await expect(demo.button('Start again')).toBeVisible();
  await demo.pick('Add apps', [
    upload('echo.jar', readFileSync(ECHO_JAR)),
    upload('echo.jad', `${jadOf('echo', 'echo.jar')}Greeting: from the jad\n`),
  ]);
  await demo.plays('echo');
  await demo.showTab('Console');
  await expect(page.getByRole('log')).toContainText('from the jad');
});

test('an app that is given its jad keeps its place', async ({ page, demo }) => {
  await demo.open(COUNTER_JAR, 'Counter');
  await expect(demo.button('Hold to rewind')).toBeEnabled();
  await page.keyboard.press('Enter');
  await demo.counts();
  await demo.pick('Add apps', [
    upload('counter.jar', readFileSync(COUNTER_JAR)),
    upload('counter.jad', 'MIDlet-Jar-URL: counter.jar\nLevel: 2\n'),
  ]);
  await expect(demo.notice).toContainText('Resumed');
  expect((await demo.counts()).score).toBe(1);
});
