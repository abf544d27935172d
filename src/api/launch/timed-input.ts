import type { Device } from '../../device/device.ts';
import { KEY_HOLD_MS, type KeyName } from '../../device/keys.ts';
import type { ScreenSize } from '../../device/profile.ts';
import type { PhoneInput } from '../lcdui/input.ts';

export type Point = readonly [x: number, y: number];

/**
 * Something that the user does, `at` milliseconds of the app's time from now. `key` and `tap` also
 * let go again.
 */
export type TimedInput = { readonly at: number } & (
  | { readonly key: KeyName }
  | { readonly press: KeyName }
  | { readonly release: KeyName }
  | { readonly tap: Point }
  | { readonly pointerDown: Point }
  | { readonly pointerMove: Point }
  | { readonly pointerUp: Point }
  | { readonly wheel: number }
  | { readonly type: string }
  | { readonly resize: ScreenSize }
);

/** Runs a phone for some app time, and does each input at its time. */
export async function playInputs(
  device: Device,
  phone: PhoneInput,
  inputs: readonly TimedInput[],
  duration: number,
): Promise<void> {
  const start = device.clock.now();
  const runTo = (time: number): Promise<void> =>
    device.loop.runFor(start + time - device.clock.now());

  const steps = inputs.flatMap(withRelease).sort((left, right) => left.at - right.at);
  for (const input of steps.filter((step) => step.at <= duration)) {
    await runTo(input.at);
    if (device.exited) return;
    perform(input, phone);
  }
  await runTo(duration);
}

function withRelease(input: TimedInput): TimedInput[] {
  const { at } = input;
  if ('key' in input)
    return [
      { at, press: input.key },
      { at: at + KEY_HOLD_MS, release: input.key },
    ];
  if ('tap' in input)
    return [
      { at, pointerDown: input.tap },
      { at: at + KEY_HOLD_MS, pointerUp: input.tap },
    ];
  return [input];
}

function perform(input: TimedInput, phone: PhoneInput): void {
  if ('press' in input) phone.keyDown(input.press);
  else if ('release' in input) phone.keyUp(input.release);
  else if ('pointerDown' in input) phone.pointerDown(...input.pointerDown);
  else if ('pointerMove' in input) phone.pointerMove(...input.pointerMove);
  else if ('pointerUp' in input) phone.pointerUp(...input.pointerUp);
  else if ('wheel' in input) phone.wheel(input.wheel);
  else if ('resize' in input) phone.resize(input.resize);
  else if ('type' in input) for (const character of input.type) phone.typeCharacter(character);
}
