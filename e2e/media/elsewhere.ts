import type { Page } from '@playwright/test';
import { DIST_FOLDER } from '../../src/automation/runtime-files.ts';
import { type Embedding, test as base } from '../support/embedding.ts';
import { serveFolder } from '../support/file-server.ts';

/**
 * `elsewhere` is an embedding whose runtime comes from another origin, as from a CDN. Both are real
 * servers, since Playwright cannot answer for a worklet.
 */
export const test = base.extend<{ elsewhere: Embedding }>({
  elsewhere: async ({ page, embedding }, use) => {
    const site = await serveFolder('.');
    const runtime = await serveFolder(DIST_FOLDER, { 'access-control-allow-origin': '*' });
    await use({
      ...embedding,
      async open(body) {
        // This sets up the listening, which then holds for every page.
        await embedding.open('');
        await page.goto(`${site.url}e2e/support/blank.html`);
        await fill(page, `<base href="${site.url}">${body}`);
        await page.addScriptTag({ url: `${runtime.url}runtime/player.js`, type: 'module' });
      },
    });
    await Promise.all([site.close(), runtime.close()]);
  },
});

function fill(page: Page, html: string): Promise<void> {
  return page.evaluate((text) => void (document.body.innerHTML = text), html);
}
