import { expect, test } from 'midlet-gl/playwright';
import { PNG } from 'pngjs';
import { ECHO_JAR } from '../support/midlets.ts';

test('the date and the seed can be chosen, and time passes only when asked', async ({ phone }) => {
  await phone.launch(ECHO_JAR, { date: new Date(5000), seed: 42 });
  expect(phone.output).toBe('');
  await phone.advance(250);
  await phone.press('NUM0');

  expect(phone.output).toMatch(/^start 240x320\ndown 48\ntime 5250 -?\d+\nup 48\n$/);
});

test('advanceFrames stops at the frame, and fails if none comes', async ({ phone }) => {
  await phone.launch(ECHO_JAR);
  await phone.advanceFrames(1);
  expect((await phone.report()).frames).toBe(1);

  await expect(phone.advanceFrames(2)).rejects.toThrow('drew 0 of 2 frames');
});

test('the screen can be dragged on and turned', async ({ phone }) => {
  await phone.launch(ECHO_JAR);
  await phone.advance(100);
  await phone.rotate();
  await phone.drag([10, 20], [300, 30]);

  expect(phone.output).toContain('touch 10,20\ndrag 300,30\nlift 300,30\n');
  expect(PNG.sync.read(await phone.screenshot())).toMatchObject({ width: 320, height: 240 });
});

test('a slow machine gives the same bytes as a fast one', async ({ page, phone }) => {
  const devTools = await page.context().newCDPSession(page);
  const pictures = new Set<string>();
  for (const rate of [1, 4]) {
    await phone.launch('examples/pyramid');
    await devTools.send('Emulation.setCPUThrottlingRate', { rate });
    await phone.advanceFrames(5);
    await phone.press('LEFT');
    pictures.add((await phone.screenshot()).toString('base64'));
  }

  expect(pictures.size).toBe(1);
});
