import { expect, it } from 'vitest';
import { TestUser } from '../../testing/test-user.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { LCDLight, Vibration } from './index.ts';

it('switches the light, and counts a vibration in seconds unless it is very long', () => {
  const user = new TestUser();
  LCDLight.off();
  LCDLight.on(5);
  Vibration.start(2, 1);
  Vibration.start(300, 5);
  Vibration.stop();
  expect(user.effects).toEqual(['light 0', 'light 1', 'vibrate 2000', 'vibrate 300', 'vibrate 0']);
});

it('refuses a strength outside 1 to 5', () => {
  expect(() => Vibration.start(1, 6)).toThrow(IllegalArgumentException);
});
