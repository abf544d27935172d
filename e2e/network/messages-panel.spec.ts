import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from '../app/demo.ts';
import { consoleJar } from './phones.ts';

test('the panel shows what the app sent, and writes text, bytes and MMS to it', async ({
  demo,
  page,
}) => {
  const jar = consoleJar([
    'text sms://+15555550142 <b>hello</b>',
    'hear sms://:5000',
    'hear sms://:5000',
    'hear mms://:a.b',
  ]);
  await page.goto(`${demo.url}#url=${await demo.host('console.jar', Buffer.from(jar))}`);
  await demo.plays('console');
  await demo.showTab('Network');
  await expect(page.getByText('+15555550101')).toBeVisible();
  const log = page.getByRole('log', { name: 'Messages' });
  await expect(log).toContainText(/To \+15555550142<b>hello<\/b>.*not delivered/);

  const send = async (text: string) => {
    await page.getByRole('textbox', { name: 'Message' }).fill(text);
    await demo.button('Send').click();
  };
  await expect(page.getByLabel('Port')).toHaveValue('5000');
  await send('hi there');
  await page.getByLabel('Bytes, in hex').check();
  await send('01 f');
  await expect(page.getByRole('alert').filter({ hasText: 'two hexadecimal digits' })).toBeVisible();
  await send('01 ff');
  await page.getByLabel('Bytes, in hex').uncheck();
  await page.getByLabel('Port').fill('mms://:a.b');
  await send('postcard');
  await expect(log).toContainText('postcard');
  expect((await new AxeBuilder({ page }).include('.side').analyze()).violations).toEqual([]);

  await demo.showTab('Console');
  for (const line of ['sms://+15555550199 hi there', '0199 -1', 'mms://+15555550199 postcard']) {
    await expect(page.getByRole('tabpanel')).toContainText(line);
  }
});
