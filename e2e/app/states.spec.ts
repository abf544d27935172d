import { expect } from '@playwright/test';
import { ECHO_JAR } from '../support/midlets.ts';
import { atBothSizes, test, type Demo } from './demo.ts';
import { COUNTER_JAR } from './paths.ts';
import { upload } from './jars.ts';

async function score(demo: Demo, points: number) {
  for (let i = 0; i < points; i++) await demo.page.keyboard.press('Enter');
  await demo.counts();
}

atBothSizes((isPhone) => {
  test('a slot goes back, and asks before newer records are lost', async ({ page, demo }) => {
    const loadSlot = async (answer: string) => {
      await demo.showTab('States');
      await demo.button('Load slot 2').click();
      await demo.button(answer).click();
      await expect(demo.notice).toContainText('State loaded');
      if (!isPhone) await demo.closeMenu();
    };
    await demo.open(COUNTER_JAR, 'Counter');
    await score(demo, 2);
    await demo.button('Save states').click();
    await demo.button('Save to slot 2').click();
    await expect(demo.button('Load slot 2').locator('img')).toHaveJSProperty('naturalWidth', 240);
    await demo.closeMenu();
    await demo.button('Dismiss').click();

    await page.keyboard.press('q');
    await score(demo, 3);
    await loadSlot('Keep the newer saves');
    expect(await demo.counts()).toMatchObject({ score: 2, records: 1 });
    await demo.button('Undo').click();
    await expect.poll(async () => (await demo.counts()).score).toBe(5);
    await loadSlot('Go back to the state’s');
    expect(await demo.counts()).toMatchObject({ score: 2, records: 0 });
  });

  test('a state travels as a file, and a wrong one changes nothing', async ({ page, demo }) => {
    await demo.open(COUNTER_JAR, 'Counter');
    await score(demo, 1);
    await page.keyboard.press('F8');
    await expect(demo.notice).toContainText('Saved to slot 1');
    await score(demo, 1);
    await demo.button('Dismiss').click();
    await demo.showTab('States');
    const { name, bytes } = await demo.downloadBy('Download slot 1');
    expect(name).toMatch(/^Counter \d{4}-.*\.midstate$/);

    await demo.pick('Load a state file', upload(name, bytes.subarray(0, -9)));
    await expect(demo.notice).toContainText('damaged');
    await demo.closeMenu();
    expect((await demo.counts()).score).toBe(2);

    await demo.button('Dismiss').click();
    await demo.showTab('States');
    await demo.pick('Load a state file', upload(name, bytes));
    await expect(demo.notice).toContainText('State loaded');
    if (!isPhone) await demo.closeMenu();
    expect((await demo.counts()).score).toBe(1);

    await demo.open(ECHO_JAR, 'echo');
    await demo.showTab('States');
    await demo.pick('Load a state file', upload(name, bytes));
    await expect(demo.notice).toContainText('from another app, Counter');
  });

  test('a jar goes on where it was left, until it is restarted', async ({ page, demo }) => {
    await demo.open(COUNTER_JAR, 'Counter');
    await score(demo, 1);
    await demo.open(ECHO_JAR, 'echo');
    await page.goBack();
    await demo.plays('Counter');
    await score(demo, 2);

    await page.reload();
    await expect(demo.notice).toContainText('Resumed');
    expect((await demo.counts()).score).toBe(3);
    await demo.button('Restart').click();
    await demo.plays('Counter');
    expect((await demo.counts()).score).toBe(0);
  });

  test('holding rewind shows the past, and the game goes on from it', async ({ page, demo }) => {
    const blue = () =>
      page.locator('.screen canvas').evaluate((canvas: HTMLCanvasElement) => {
        return canvas.getContext('2d')!.getImageData(0, 0, 1, 1).data[2];
      });
    await demo.open(COUNTER_JAR, 'Counter');
    await expect(demo.button('Hold to rewind')).toBeEnabled();
    const from = (await demo.counts()).ticks;
    await expect.poll(async () => (await demo.counts()).ticks).toBeGreaterThan(from + 12);
    await score(demo, 3);
    await expect.poll(blue).toBe(96);

    if (isPhone) await demo.button('Hold to rewind').hover();
    await (isPhone ? page.mouse.down() : page.keyboard.down('Backspace'));
    await expect(page.getByRole('timer')).toContainText('s back');
    await expect.poll(blue).toBe(0);
    await (isPhone ? page.mouse.up() : page.keyboard.up('Backspace'));

    const { score: after, ticks } = await demo.counts();
    expect(after).toBe(0);
    await expect.poll(async () => (await demo.counts()).ticks).toBeGreaterThan(ticks);
  });
});
