import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import type { Outcome } from './outcome.ts';
import { reportPage, SHEET_WIDTH, sheetPage } from './pages.ts';

export const APPS_PER_SHEET = 21;

/** Writes both reports, and the contact sheet that the last outcome is on. */
export async function writeReport(
  folder: string,
  outcomes: readonly Outcome[],
  browser: Browser,
): Promise<void> {
  const records = outcomes.map((outcome) => ({ ...outcome, pictures: undefined }));
  await writeFile(join(folder, 'report.json'), `${JSON.stringify(records, undefined, 2)}\n`);
  await writeFile(join(folder, 'report.html'), reportPage(outcomes));

  const sheet = Math.ceil(outcomes.length / APPS_PER_SHEET);
  const page = await browser.newPage({ viewport: { width: SHEET_WIDTH, height: 1 } });
  await page.setContent(sheetPage(outcomes.slice((sheet - 1) * APPS_PER_SHEET)));
  await page.screenshot({ path: join(folder, `sheet-${sheet}.png`), fullPage: true });
  await page.close();
}
