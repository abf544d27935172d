import { expect, it } from 'vitest';
import { TestUser } from '../../testing/test-user.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { Lighting, Vibrator } from './multimedia.ts';

it('pulses until it is turned off', async () => {
  const user = new TestUser();
  Vibrator.vibratePeriodically(500, 2000);
  await user.wait(4999);
  Vibrator.vibratorOff();
  Lighting.backlightOff();
  await user.wait(10_000);
  expect(user.effects).toEqual(['vibrate 500', 'vibrate 500', 'vibrate 0', 'light 0']);
});

it('needs a pause of two seconds between pulses', () => {
  expect(() => Vibrator.vibratePeriodically(1999)).toThrow(IllegalArgumentException);
});
