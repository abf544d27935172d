import type { Page } from '@playwright/test';

declare global {
  const lab: typeof import('./in-page.ts');
}

/** Loads the page afresh, with `lab` in it, and starts an app if one is named. */
export async function openLab(page: Page, app?: string, version?: string): Promise<void> {
  await page.goto(`${process.env.SOURCE_SERVER_URL}e2e/support/blank.html`);
  await page.evaluate(
    async ([url, app, version]) => {
      Object.assign(window, { lab: await import(url!) });
      if (app !== undefined) await lab.start(app, version);
    },
    ['/e2e/storage/in-page.ts', app, version],
  );
}
