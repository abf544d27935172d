import { expect, type Page } from '@playwright/test';
import { test } from '../support/embedding.ts';

const JAR = 'e2e/midlets/lcdui/typing/typing.jar';

const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const focusedLine = (page: Page) => page.locator('li[aria-current]');

async function chooseFromMenu(page: Page, entry: string, ...moves: string[]) {
  await page.keyboard.press('F1');
  await expect(focusedLine(page)).toHaveText('Buzz');
  for (const key of moves) await page.keyboard.press(key);
  await expect(focusedLine(page)).toHaveText(entry);
  await page.keyboard.press('Enter');
}

test.beforeEach(async ({ page, embedding }) => {
  const player = `<midlet-player src="${JAR}" style="height: 600px" autofocus></midlet-player>`;
  await embedding.open(`<input aria-label="Search">${player}`);
  await embedding.hears('[start]');
  await expect(field(page, 'Name')).toBeFocused();
});

test('the keyboard types and edits, and the arrows move on', async ({ page, embedding }) => {
  await page.keyboard.type('Zoë 25*');
  for (const key of ['Backspace', 'ArrowLeft', 'q', 'ArrowDown']) await page.keyboard.press(key);
  await expect(field(page, 'PIN')).toHaveAttribute('type', 'password');
  await page.keyboard.type('12');
  await page.keyboard.press('ArrowDown');
  await expect(field(page, 'PIN')).toHaveCount(0);
  await page.keyboard.press('Enter');
  await page.keyboard.press('F2');
  await embedding.hears('Zoë 2q5/12/true');
});

test('pasted text keeps what the constraints allow', async ({ page, embedding }) => {
  await page.getByLabel('Search').fill('1 2x3-456');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  await page.locator('midlet-player').focus();
  await page.keyboard.press('ArrowDown');
  await expect(field(page, 'PIN')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(field(page, 'PIN')).toHaveValue('1234');
  await page.keyboard.press('F2');
  await embedding.hears('/1234/false');
});

test('an input method composes beyond the size of the field', async ({ page, embedding }) => {
  const devTools = await page.context().newCDPSession(page);
  for (const text of ['ni', 'nihaonihaonihao']) {
    await devTools.send('Input.imeSetComposition', { text, selectionStart: 2, selectionEnd: 2 });
  }
  await devTools.send('Input.insertText', { text: '你好' });
  await page.keyboard.press('F2');
  await embedding.hears('你好//false');
});

test('the keypad and the keyboard type into the same text', async ({ page, embedding }) => {
  await page.keyboard.type('a');
  await page.locator('[data-key=NUM3]').click();
  await expect(field(page, 'Name')).toHaveValue('ad');
  await page.keyboard.type('a');
  await page.keyboard.press('F2');
  await embedding.hears('ada//false');
});

test('Shift+Tab leaves the field and the player', async ({ page }) => {
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Shift+Tab');
  await expect(page.getByLabel('Search')).toBeFocused();
});

test("screen readers get the screen, with the app's text as text", async ({ page }) => {
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  const box = '<b>Agree</b>, check box, not checked';
  const mirror = page.getByRole('group', { name: 'Text of the screen' });
  await expect(page.locator('p[aria-live]', { hasText: 'Agree' })).toHaveText(box);
  await expect(mirror.getByRole('listitem')).toHaveText(['Name, field', 'PIN, field', box]);
  await expect(mirror).toContainText('Left soft key: Options. Right soft key: Print');
});

test('vibration shakes the screen, and the backlight dims it', async ({ page }) => {
  await chooseFromMenu(page, 'Buzz');
  const animatedProperties = () =>
    page
      .locator('midlet-player')
      .evaluate((player) =>
        player
          .shadowRoot!.getAnimations()
          .flatMap(({ effect }) => Object.keys((effect as KeyframeEffect).getKeyframes()[0]!)),
      );
  await expect.poll(animatedProperties).toEqual(expect.arrayContaining(['translate', 'opacity']));
});

test('a link is offered under its true address, and opens nothing by itself', async ({ page }) => {
  await chooseFromMenu(page, 'Site', 'ArrowDown');
  await page.getByRole('button', { name: 'Allow', exact: true }).click();
  const link = page.getByRole('link', { name: 'Open' });
  await expect(link).toHaveAttribute('href', 'https://site.example/page');
  expect(page.context().pages()).toHaveLength(1);

  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(link).toHaveCount(0);
  await expect(field(page, 'Name')).toBeFocused();
});
