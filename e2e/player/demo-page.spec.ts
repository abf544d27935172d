import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { DIST_FOLDER } from '../../src/automation/runtime-files.ts';
import { serveFolder } from '../support/file-server.ts';
import { ECHO_JAR } from '../support/midlets.ts';

test('the built demo page runs the pyramid at once, and a picked jar offline', async ({ page }) => {
  const server = await serveFolder(join(DIST_FOLDER, 'site'));
  await page.goto(server.url);
  await expect(page.getByRole('application', { name: 'Pyramid' })).toBeVisible();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await server.close();

  await page.reload();
  await expect(page.getByRole('application', { name: 'Pyramid' })).toBeVisible();
  await page.locator('input[type=file][multiple]').setInputFiles(ECHO_JAR);
  await expect(page.getByRole('application', { name: 'echo' })).toBeFocused();
});
