import { test } from '../support/embedding.ts';

test('a sound is fetched over HTTP once the user allows it', async ({ page, embedding }) => {
  await embedding.open(
    '<midlet-player src="e2e/midlets/media/jukebox/jukebox.jar"></midlet-player>',
  );
  await embedding.hears('[start]');
  await page.locator('midlet-player').evaluate((phone) => phone.press('NUM9'));
  await page.getByRole('button', { name: 'Allow', exact: true }).click();
  await embedding.hears('end');
});
