import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { midletGl } from '../support/cli.ts';
import { consoleJar, test } from './phones.ts';
import { answer, ZIPPED_TEXT } from './web-server.ts';

const CHECK = 'check javax.microedition.io.Connector.http';

test('HTTP is asked for once, carries nothing of the page, and names what blocks it', async ({
  openTab,
  listen,
  context,
}) => {
  const site = `http://127.0.0.1:${await listen(createServer(answer))}`;
  await context.addCookies([{ name: 'secret', value: '1', url: site }]);
  const tab = await openTab();
  const gets = ['absent', 'moved', 'zipped', 'private'].map((path) => `get ${site}/${path}`);
  await tab.play([CHECK, `post ${site}/a +body`, CHECK, ...gets]);

  await tab.says('-1');
  const question = tab.page.getByRole('alertdialog');
  await expect(question).toContainText('Allow “console” to use the network?');
  await expect(question).toContainText('127.0.0.1');
  await expect(question.getByRole('button').first()).toBeEnabled();
  const axe = new AxeBuilder({ page: tab.page }).withTags(['wcag2a', 'wcag2aa']);
  expect((await axe.analyze()).violations).toEqual([]);
  await tab.page.keyboard.press('Enter');
  await expect(question).toBeVisible();
  await tab.page.keyboard.press('ArrowDown');
  await tab.page.keyboard.press('Enter');

  await tab.says(
    '200 12 null POST /a+body',
    '1',
    '404 11 null GET /absent',
    '200 8 null GET /new',
    `200 100 null ${ZIPPED_TEXT}`,
    /ConnectionNotFoundException: 127.0.0.1:\d+ cannot be reached: .*CORS/,
  );
});

test('an answer is kept for its app alone, and can be changed', async ({ openTab }) => {
  const tab = await openTab();
  const refusal = 'java.lang.SecurityException: The app is not allowed to open links.';
  await tab.play(['link tel:123', 'link mailto:a@example.org']);
  await tab.press('Don’t allow');
  await tab.says(refusal, refusal);

  await tab.play(['link tel:123']);
  await tab.says(refusal);
  await tab.press('Change');
  await tab.press('Allow');
  await tab.play(['link javascript:1', 'link tel:123']);
  await tab.says(/ConnectionNotFoundException/, 'exit false');
  await expect(tab.page.getByRole('link', { name: 'Open' })).toHaveAttribute('href', 'tel:123');

  await tab.play(['link tel:123'], { attributes: { 'MIDlet-Name': '<b>Other</b>' } });
  await expect(tab.page.getByRole('alertdialog')).toContainText('Allow “<b>Other</b>” to offer');
});

test('run has no signal without --allow network, and refuses all else that is not named', async ({
  listen,
}) => {
  const server = createServer(answer);
  let requests = 0;
  server.on('request', () => requests++);
  const jar = test.info().outputPath('console.jar');
  const orders = [`get http://127.0.0.1:${await listen(server)}/a`, 'link tel:123', 'exit now'];
  writeFileSync(jar, consoleJar(orders));

  expect(await midletGl('run', jar, '--allow', 'platformRequest')).toMatchObject({
    stdout: expect.stringMatching(/^[\w.]+ConnectionNotFoundException: .*\nexit false\n$/),
    stderr: expect.stringContaining('The network is off without --allow network.'),
  });
  expect(requests).toBe(0);
  expect((await midletGl('run', jar, '--allow', 'network', '--for', '100')).stdout).toBe(
    '200 6 null GET /a\njava.lang.SecurityException: The app is not allowed to open links.\n',
  );
});
