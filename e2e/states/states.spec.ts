import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { midletGl } from '../support/cli.ts';
import { SAMPLES, SAVED_AT_MS } from './samples.ts';

const fileOf = (name: string, extension: string) => `e2e/states/${name}.${extension}`;

/** Runs the command line, and gives the screen at the end. */
async function screenAfter(...args: string[]) {
  const png = test.info().outputPath('screen.png');
  expect(await midletGl('run', ...args, '--screenshot', png)).toMatchObject({
    status: 0,
    stderr: '',
  });
  return readFileSync(png).toString('base64');
}

for (const { name, kind, keys, laterKeys } of SAMPLES) {
  test(`the ${kind} state ${name} goes on as the app would have`, async () => {
    const jar = fileOf(name, 'jar');
    const script = (start: number) =>
      laterKeys.map((key, index) => `${start + 100 + index * 300}:${key}`).join();
    const load = ['--load-state', fileOf(name, 'state'), '--for', '800'];
    const resumed = await screenAfter(jar, ...load, '--keys', script(0));

    const whole = ['--for', `${SAVED_AT_MS + 800}`, '--keys', `${keys},${script(SAVED_AT_MS)}`];
    expect(resumed).toBe(await screenAfter(jar, ...whole));
    expect(resumed).not.toBe(await screenAfter(jar, ...load));
  });
}

test('run saves a state that it loads again, and refuses one that is damaged or foreign', async () => {
  const [jar, otherJar] = SAMPLES.map(({ name }) => fileOf(name, 'jar'));
  const state = test.info().outputPath('saved.state');
  const saved = await screenAfter(jar!, '--for', '500', '--save-state', state);
  expect(await screenAfter(jar!, '--for', '0', '--load-state', state)).toBe(saved);

  const foreign = await midletGl('run', otherJar!, '--load-state', state);
  expect(foreign).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another app, busy'),
  });
  writeFileSync(state, readFileSync(state).subarray(0, 1000));
  const damaged = await midletGl('run', jar!, '--load-state', state);
  expect(damaged).toMatchObject({ status: 2, stderr: expect.stringContaining('cut short') });
});
