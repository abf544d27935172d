import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test, type Page } from '@playwright/test';
import { midletGl } from '../support/cli.ts';
import { serveFolder } from '../support/file-server.ts';
import { ECHO_JAR, PAIR_JAR, PAIR_NAME } from '../support/midlets.ts';

const SCRIPT_BUDGET = 200_000;
/** The policies that docs/hosting.md gives: first for TypeScript apps, then for jars. */
const [STRICT_POLICY, JAR_POLICY] = [
  ...readFileSync('docs/hosting.md', 'utf8').matchAll(/^Content-Security-Policy: (.+)$/gm),
].map((match) => ({ 'content-security-policy': match[1] }));

async function exportSite(...apps: string[]) {
  const site = test.info().outputPath('site');
  expect(await midletGl('export', ...apps, '-o', site)).toMatchObject({ status: 0, stderr: '' });
  return site;
}

function watchForTrouble(page: Page, siteUrl: string) {
  const trouble: string[] = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  page.on('request', (request) => request.url().startsWith(siteUrl) || trouble.push(request.url()));
  return trouble;
}

const hasDrawn = (page: Page) =>
  page.waitForFunction(
    () => document.querySelector('midlet-player')?.core.playback?.session.device.frames,
  );
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());
const isCached = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('a 2D jar draws after less than 200 KB of gzipped script and fonts', async ({ page }) => {
    const site = await exportSite(ECHO_JAR);
    const server = await serveFolder(site, JAR_POLICY);
    const trouble = watchForTrouble(page, server.url);
    await page.goto(server.url);
    await hasDrawn(page);
    await server.close();

    const fetched = server.served.filter((path) => path.startsWith('runtime/'));
    const sizes = fetched.map((path) => gzipSync(readFileSync(join(site, path))).length);
    const total = sizes.reduce((sum, size) => sum + size);
    console.log(`Before the first frame: ${total} bytes in ${fetched.length} files`);
    expect(total).toBeLessThan(SCRIPT_BUDGET);
    expect(trouble).toEqual([]);
  });

  test('a TypeScript app needs no compiler and no unsafe-eval', async ({ page }) => {
    const site = await exportSite('examples/pyramid');
    const server = await serveFolder(site, STRICT_POLICY);
    const trouble = watchForTrouble(page, server.url);
    await page.goto(server.url);
    await hasDrawn(page);
    await server.close();

    const compiles = (path: string) => /\bFunction\(/.test(readFileSync(join(site, path), 'utf8'));
    expect(server.served.filter(compiles)).toEqual([]);
    expect(trouble).toEqual([]);
    expect((await midletGl('run', site, '--for', '100')).status).toBe(0);
  });
});

test('a site works offline after a visit, installs, and is replaced by the next', async ({
  page,
}) => {
  const site = await exportSite(PAIR_JAR, ECHO_JAR);
  const server = await serveFolder(site, JAR_POLICY);
  await page.goto(server.url);
  await expect(page.getByRole('link').first()).toContainText(PAIR_NAME);
  await isCached(page);
  const devTools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devTools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  const [firstCache] = await cacheNames(page);

  writeFileSync(join(site, 'CNAME'), 'kept');
  await exportSite(ECHO_JAR);
  expect(existsSync(join(site, 'echo.html'))).toBe(false);
  expect(readdirSync(join(site, 'apps'))).toEqual(['echo']);
  expect(existsSync(join(site, 'CNAME'))).toBe(true);
  await page.reload();
  await expect(page).toHaveTitle('echo');
  await expect.poll(() => cacheNames(page)).toEqual([expect.not.stringContaining(firstCache)]);

  await server.close();
  await page.reload();
  await hasDrawn(page);
  await expect(page).toHaveTitle('echo');
});

test('export never overwrites a file that is not its own', async () => {
  const site = test.info().outputPath('site');
  mkdirSync(site);
  writeFileSync(join(site, 'index.html'), 'mine');

  expect(await midletGl('export', ECHO_JAR, '-o', site)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('index.html is not from an earlier export'),
  });
  expect(readFileSync(join(site, 'index.html'), 'utf8')).toBe('mine');
});

test('a site that cannot be written is refused with the cause', async () => {
  const site = test.info().outputPath('site');
  mkdirSync(site);
  writeFileSync(join(site, 'apps'), 'in the way');

  expect(await midletGl('export', ECHO_JAR, '-o', site)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^midlet-gl: .*apps.*\n$/),
  });
});

test('run does not guess which app of a site is meant', async () => {
  const site = await exportSite('examples/pyramid', 'examples/tilt');

  expect(await midletGl('run', site)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(join(site, 'apps/tilt/app.js')),
  });
});
