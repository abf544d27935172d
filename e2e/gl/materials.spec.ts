import { expect, test } from '../../src/playwright/index.ts';

test('the materials example shows its table, and follows its controls', async ({ phone }) => {
  await phone.launch('examples/materials');
  await phone.advance(1500);
  expect(await phone.screenshot()).toMatchSnapshot('materials.png');

  // The next colour, and the last pattern.
  await phone.press('RIGHT');
  await phone.tap(100, 265);
  expect(await phone.screenshot()).toMatchSnapshot('materials-changed.png');
  expect((await phone.report()).uncaught).toEqual([]);
});
