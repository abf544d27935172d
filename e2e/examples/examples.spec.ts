// A picture test of every example, through the fixture that users get.
import { readdirSync } from 'node:fs';
import { expect, test } from 'midlet-gl/playwright';

for (const entry of readdirSync('examples', { withFileTypes: true })) {
  if (!entry.isDirectory()) continue;

  test(`${entry.name} starts, and answers keys`, async ({ phone }) => {
    await phone.launch(`examples/${entry.name}`);
    await phone.advance(300);
    await expect(phone.screen).toHaveScreenshot(`${entry.name}-start.png`);

    for (const key of ['FIRE', 'RIGHT', 'DOWN'] as const) await phone.press(key);
    expect(await phone.screenshot()).toMatchSnapshot(`${entry.name}-keys.png`);
    expect(await phone.report()).toMatchObject({ uncaught: [], exited: false });
  });
}
