import { test } from '@playwright/test';
import { ENDINGS, MortalBrowser } from './kills.ts';

test('a page that ends while writing leaves a whole state, with all that was confirmed', async () => {
  const browser = new MortalBrowser(test.info().outputPath('profile'));
  try {
    for (const [seed, ending] of ENDINGS.entries()) await browser.interrupt(seed, ending);
  } finally {
    await browser.close();
  }
});
