// Plays every sound file of the shared data through the browser's audio port.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { readSound } from '../../src/codecs/sound/read-sound.ts';
import { levelOf } from '../../src/testing/sounds.ts';
import { Listener } from './listening.ts';

const DATA = new URL('../../../shared/data/', import.meta.url);
const KINDS = { amr: 'amr', midi: 'midi', ott: 'tones', wav: 'sampled' };
/** Notes are played fast, so that one that starts late is still reached. */
const RATES = { amr: 1, midi: 4, ott: 4, wav: 1 };

test('every real sound is recognised and heard', async ({ page }) => {
  const listener = await Listener.attach(page);
  await page.goto('/e2e/support/blank.html');
  const phone = await page.evaluateHandle(async () => {
    const { BrowserAudio } = await import('/src/browser/audio/index.ts');
    const { readSound: read } = await import('/src/codecs/sound/read-sound.ts');
    const { Clock } = await import('/src/device/clock.ts');
    const { cueOf } = await import('/src/device/ports/audio.ts');
    const notices: string[] = [];
    const audio = new BrowserAudio((notice: string) => notices.push(notice));
    audio.setPaused(false);
    return {
      notices,
      stop: () => audio.stopAll(),
      play(bytes: Uint8Array, rate: number) {
        audio.play(audio, { ...cueOf(read(bytes), 0), rate, passes: Infinity }, new Clock(0));
      },
    };
  });
  await page.mouse.click(1, 1);
  const level = async () => levelOf((await listener.next(40)).samples);

  for (const [folder, kind] of Object.entries(KINDS) as [keyof typeof KINDS, string][]) {
    for (const name of readdirSync(new URL(folder, DATA))) {
      const bytes = new Uint8Array(readFileSync(new URL(`${folder}/${name}`, DATA)));
      expect(readSound(bytes).kind, name).toBe(kind);
      const rate = RATES[folder];
      await phone.evaluate((it, file) => it.play(file.bytes, file.rate), { bytes, rate });
      await expect.poll(level, { message: name, intervals: [0] }).toBeGreaterThan(0.0005);
      await phone.evaluate((it) => it.stop());
      await expect.poll(level, { message: name, intervals: [0] }).toBe(0);
    }
  }
  expect(await phone.evaluate((it) => it.notices)).toEqual([]);
});
