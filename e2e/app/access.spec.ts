import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator } from '@playwright/test';
import { ECHO_JAR } from '../support/midlets.ts';
import { atBothSizes, test } from './demo.ts';
import { COUNTER_JAR } from './paths.ts';
import { jarNamed, upload } from './jars.ts';

test.use({ reducedMotion: 'reduce' });

atBothSizes((isPhone) => {
  test('axe finds nothing serious on any screen', async ({ page, demo }) => {
    const audit = async (selector: string) => {
      const axe = new AxeBuilder({ page }).setLegacyMode().include(selector);
      const { violations } = await axe.options({ resultTypes: ['violations'] }).analyze();
      const serious = violations.filter(
        ({ impact }) => impact === 'serious' || impact === 'critical',
      );
      expect
        .soft(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)))
        .toEqual([]);
    };
    await demo.open(COUNTER_JAR, 'Counter');
    await page.keyboard.press('F8');
    await page.keyboard.press('p');
    await expect(demo.notice).toContainText('Saved');
    await audit('html');

    await demo.showTab('Play');
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      await expect(page.getByRole('tabpanel').locator('button, input').first()).toBeAttached();
      await audit('.side');
    }
    await demo.closeMenu();

    await demo.showLibrary();
    await demo.pick('Add apps', [upload('a.jar', jarNamed('Good')), upload('b.jar', 'bad')]);
    await expect(demo.row('Good')).toBeVisible();
    await audit('.library');
    await demo.row('Good').hover();
    await demo.button('Remove Good').click();
    await audit('dialog');
  });

  test('everything works by keyboard', async ({ page, demo }) => {
    const { keyboard } = page;
    const phone = page.getByRole('application');
    const tabTo = async (target: Locator, key = 'Tab') => {
      await expect(target).toBeAttached();
      for (let i = 0; i < 40; i++) {
        if (await target.evaluate((element) => element.matches(':focus'))) return;
        await keyboard.press(key);
      }
      throw new Error(`${key} never reaches ${String(target)}`);
    };
    await demo.open(ECHO_JAR, 'echo');
    await demo.open(COUNTER_JAR, 'Counter');
    await keyboard.press('Enter');
    await demo.counts();

    await tabTo(demo.button('Save states'), 'Shift+Tab');
    await keyboard.press('Enter');
    await tabTo(demo.button('Save to slot 1'));
    await keyboard.press('Enter');
    await expect(demo.button('Load slot 1')).toBeFocused();
    await keyboard.press('Shift+Tab');
    await keyboard.press('Shift+Tab');
    await keyboard.press('ArrowRight');
    await tabTo(page.getByLabel('Sharp'));
    await keyboard.press('ArrowRight');
    await expect(page.getByLabel('Smooth')).toBeChecked();
    await keyboard.press('Escape');
    await expect(phone).toBeFocused();

    await keyboard.press('Enter');
    await keyboard.press('F9');
    await expect(demo.notice).toContainText('State loaded');
    expect((await demo.counts()).score).toBe(1);

    if (isPhone) {
      await tabTo(demo.button('Library'), 'Shift+Tab');
      await keyboard.press('Enter');
    }
    await tabTo(demo.button('Remove echo'));
    await keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeVisible();
    await keyboard.press('Escape');
    await expect(demo.button('Remove echo')).toBeFocused();
    await keyboard.press('Shift+Tab');
    await keyboard.press('Enter');
    await demo.plays('echo');
    await expect(phone).toBeFocused();
  });
});
