import { readFileSync, writeFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { test as demoTest } from '../app/demo.ts';
import { upload } from '../app/jars.ts';
import { midletGl } from '../support/cli.ts';
import { test } from '../support/embedding.ts';
import { serveFolder } from '../support/file-server.ts';
import { ECHO_JAR } from '../support/midlets.ts';
import { greedyJar, withManifest } from './jars.ts';

const MARKUP = `</title></script>"'><img id=planted src=x onerror=window.planted=1>`;

function saved(jar: Uint8Array) {
  const path = test.info().outputPath('app.jar');
  writeFileSync(path, jar);
  return path;
}

const markupJar = () =>
  withManifest('safety/markup', {
    'MIDlet-Name': MARKUP,
    'MIDlet-Vendor': MARKUP,
    'MIDlet-Version': MARKUP,
    'MIDlet-Description': MARKUP,
    'MIDlet-Info-URL': 'javascript:window.planted=1',
    'MIDlet-1': `${MARKUP},${MARKUP},Markup`,
  });

async function expectNothingPlanted(page: Page) {
  await expect(page.locator('#planted, [href^="javascript:"]')).toHaveCount(0);
  expect(await page.evaluate(() => 'planted' in window)).toBe(false);
}

async function expectFailureAsText(page: Page) {
  await page.getByRole('alertdialog').getByText('Details').click();
  await expect(page.getByRole('alertdialog')).toContainText(`RuntimeException: ${MARKUP}`);
  await expectNothingPlanted(page);
}

for (const wish of ['spin', 'spin on arrays', 'spin on pixels', 'spin on output']) {
  test(`the page and another player carry on beside a "${wish}"`, async ({ page, embedding }) => {
    await embedding.open(
      `<midlet-player src="${ECHO_JAR}" autofocus></midlet-player><button>Remove</button>`,
    );
    await embedding.hears('[start]', 'start 240x320');
    await page.route('**/greedy.jar', (route) =>
      route.fulfill({ body: Buffer.from(greedyJar(wish)) }),
    );
    await page.evaluate(async () => {
      const greedy = document.createElement('midlet-player');
      greedy.setAttribute('src', 'greedy.jar');
      document.querySelector('button')!.onclick = () => greedy.remove();
      document.body.append(greedy);
      await new Promise((resolve) => greedy.on('output', resolve));
    });

    await page.keyboard.press('5');
    await page.waitForFunction(() => heard.includes('up 53'));
    await page.getByRole('button', { name: 'Remove' }).click();
    await expect(page.locator('midlet-player')).toHaveCount(1);
  });
}

demoTest("a jar's text stays text on every panel of the demo page", async ({ page, demo }) => {
  await demo.open(ECHO_JAR, 'echo');
  await demo.pick('Add apps', upload('<img id=planted>.jar', Buffer.from(markupJar())));
  await expect(demo.row(MARKUP)).toBeVisible();
  await expectFailureAsText(page);
  await demo.button('Carry on').click();

  if (!(await page.getByRole('tablist').isVisible())) await demo.button('Menu').click();
  await expect(page.getByRole('tablist')).toBeVisible();
  const tabs = await page.getByRole('tab').all();
  expect(tabs.length).toBeGreaterThan(1);
  for (const tab of tabs) {
    await tab.click();
    await expect(page.getByRole('tabpanel')).toBeVisible();
    await expectNothingPlanted(page);
  }
});

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test("a jar's text stays text in an exported site and its player", async ({ page }) => {
    const site = test.info().outputPath('site');
    expect((await midletGl('export', saved(markupJar()), ECHO_JAR, '-o', site)).status).toBe(0);
    const server = await serveFolder(site);
    await page.goto(server.url);
    await expectNothingPlanted(page);

    await page.getByRole('link').filter({ hasText: MARKUP }).click();
    await expect(page).toHaveTitle(MARKUP);
    await expectFailureAsText(page);
    await server.close();
  });
});

test("a jar's text stays text in a report, and cannot steer the terminal", async () => {
  const report = test.info().outputPath('report.json');
  const { stderr } = await midletGl('run', saved(markupJar()), '--for', '100', '--report', report);

  expect(stderr).toContain(`RuntimeException: ${MARKUP}`);
  expect(stderr).not.toContain('\u001b');
  expect(JSON.parse(readFileSync(report, 'utf8')).uncaught[0]).toContain(`${MARKUP}\u001b[2J`);
});
