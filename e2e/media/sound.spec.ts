import { expect, type Page } from '@playwright/test';
import { TONE_AMPLITUDE } from '../../src/browser/audio/tone-renderer.ts';
import type { KeyName } from '../../src/device/keys.ts';
import { amplitudeAt, strongestNote, trimmed } from '../../src/testing/sounds.ts';
import type { Embedding } from '../support/embedding.ts';
import { test } from './elsewhere.ts';
import { type Heard, Listener } from './listening.ts';

const JUKEBOX = '<midlet-player src="e2e/midlets/media/jukebox/jukebox.jar"></midlet-player>';
/** The sine in the jukebox's files. */
const SINE_AMPLITUDE = 0.5;

const press = (page: Page, key: KeyName) =>
  page.locator('midlet-player').evaluate((phone, name) => phone.press(name), key);

/** Opens the jukebox, with its sound unlocked and the tape running. */
async function openJukebox(page: Page, embedding: Embedding) {
  const listener = await Listener.attach(page);
  await embedding.open(JUKEBOX);
  await embedding.hears('[start]');
  await page.locator('midlet-player').focus();
  await page.keyboard.press('Digit1');
  await listener.next(700);
  return listener;
}

function measure({ samples, sampleRate }: Heard, frequency: number) {
  const sound = trimmed(samples);
  const middle = sound.subarray(0.07 * sampleRate, 0.17 * sampleRate);
  return {
    milliseconds: (1000 * sound.length) / sampleRate,
    note: strongestNote(middle, sampleRate),
    amplitude: amplitudeAt(middle, sampleRate, frequency),
  };
}

/** Within 5 ms, and within a two-hundredth of full scale. */
const exactly = (milliseconds: number, note: number, amplitude: number) => ({
  milliseconds: expect.closeTo(milliseconds, -1),
  note,
  amplitude: expect.closeTo(amplitude, 2),
});

test('tones and recordings have their pitch, length and level', async ({ page, embedding }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  const listener = await openJukebox(page, embedding);

  await press(page, 'NUM1');
  expect(measure(await listener.nextSound(), 880)).toEqual(exactly(300, 81, TONE_AMPLITUDE / 2));
  await press(page, 'NUM2');
  expect(measure(await listener.nextSound(), 659)).toEqual(exactly(400, 76, TONE_AMPLITUDE));
  await press(page, 'NUM3');
  expect(measure(await listener.nextSound(), 440)).toEqual(exactly(1000, 69, SINE_AMPLITUDE / 2));
  await embedding.hears('end');
  expect(fetched.filter((url) => /worker|\.sf2/.test(url))).toEqual([]);
});

test('MP3, AMR and MIDI are heard, and their decoders load on first use', async ({
  page,
  embedding,
}) => {
  const listener = await openJukebox(page, embedding);
  for (const key of ['NUM4', 'NUM5', 'NUM6'] as const) {
    // The first time round, the sound joins in only once its decoder is there.
    await expect(async () => {
      await press(page, key);
      await embedding.hears('end');
      await listener.next(500);
      await press(page, key);
      await embedding.hears('end');
      const { milliseconds, note, amplitude } = measure(await listener.nextSound(1000), 440);
      expect(note, key).toBe(69);
      expect(Math.abs(milliseconds - 550), key).toBeLessThan(150);
      expect(amplitude, key).toBeGreaterThan(key === 'NUM6' ? 0.03 : 0.6 * SINE_AMPLITUDE);
    }).toPass({ timeout: 30_000 });
  }
});

test('MIDIControl is heard, also when the runtime is on another origin', async ({
  page,
  elsewhere,
}) => {
  const listener = await openJukebox(page, elsewhere);
  await expect(async () => {
    await press(page, 'NUM7');
    expect(measure(await listener.nextSound(3000), 587).note).toBe(74);
  }).toPass({ timeout: 30_000 });
});

test('sounds mix, and follow pause, mute, volume and speed', async ({ page, embedding }) => {
  const listener = await openJukebox(page, embedding);
  const player = page.locator('midlet-player');
  const amplitude = async (frequency: number) => {
    const { samples, sampleRate } = await listener.next(100);
    return amplitudeAt(samples.subarray(0, sampleRate / 10), sampleRate, frequency);
  };
  const hearsAt = (frequency: number, expected: number) =>
    expect.poll(() => amplitude(frequency), { intervals: [0] }).toBeCloseTo(expected, 1);

  await press(page, 'NUM8');
  await hearsAt(440, SINE_AMPLITUDE);
  const [mixed] = await Promise.all([listener.next(900), press(page, 'NUM1')]);
  expect(amplitudeAt(mixed.samples, mixed.sampleRate, 440)).toBeCloseTo(SINE_AMPLITUDE, 1);
  expect(amplitudeAt(mixed.samples, mixed.sampleRate, 880)).toBeGreaterThan(0.01);

  await player.evaluate((phone) => phone.pause());
  await hearsAt(440, 0);
  await player.evaluate((phone) => phone.resume());
  await player.evaluate(({ core }) => core.playback!.session.ports.audio.setVolume(0.5));
  await hearsAt(440, SINE_AMPLITUDE / 2);
  await player.evaluate(({ core }) => core.playback!.session.setSpeed(2));
  await hearsAt(880, SINE_AMPLITUDE / 2);

  await player.evaluate(({ core }) => core.playback!.session.ports.audio.setMuted(true));
  await hearsAt(880, 0);
  await press(page, 'NUM3');
  await embedding.hears('end');
});

test('music that starts before the first gesture is heard from it on', async ({
  page,
  embedding,
}) => {
  // Playwright's own calls count as gestures, so the test holds the context back itself.
  await page.addInitScript(() => {
    let hasGesture = false;
    window.addEventListener('pointerdown', () => (hasGesture = true), true);
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        void this.suspend();
      }
      override get state() {
        return hasGesture ? super.state : 'suspended';
      }
      override resume() {
        return hasGesture ? super.resume() : new Promise<void>(() => {});
      }
    };
  });
  const listener = await Listener.attach(page);
  await embedding.open(JUKEBOX);
  await embedding.hears('[start]');
  await press(page, 'NUM8');
  await press(page, 'NUM2');
  await press(page, 'NUM3');
  await embedding.hears('end');

  await page.evaluate(() => (tape.pieces.length = 0));
  await page.mouse.click(1, 1);
  const { samples, sampleRate } = await listener.next(800);
  const sound = trimmed(samples).subarray(0, sampleRate / 10);
  expect(amplitudeAt(sound, sampleRate, 440)).toBeCloseTo(SINE_AMPLITUDE, 1);
  expect(amplitudeAt(sound, sampleRate, 659)).toBeLessThan(0.01);
});
