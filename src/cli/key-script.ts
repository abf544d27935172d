import { isKeyName, KEY_HOLD_MS, KEY_NAMES, type KeyName } from '../device/keys.ts';
import { RefusalError } from '../suite/suite.ts';
import type { TimedInput } from '../api/launch/timed-input.ts';
import { wholeNumber } from './command.ts';

function parsePress(entry: string): { time: number; key: KeyName } {
  const [time, name, ...rest] = entry.split(':');
  if (time === undefined || name === undefined || rest.length > 0) {
    throw new RefusalError(`"${entry}" in --keys is not a time and a key, such as 500:FIRE.`);
  }
  const key = name.trim().toUpperCase();
  if (!isKeyName(key)) {
    throw new RefusalError(`There is no key "${name}". The keys are ${KEY_NAMES.join(' ')}.`);
  }
  return { time: wholeNumber('A time in --keys', time), key };
}

/** Turns `500:FIRE,900:NUM5` into presses and releases, in order of time. */
export function parseKeyScript(script: string): TimedInput[] {
  const entries = script.split(',').filter((entry) => entry.trim() !== '');
  const presses = entries.map(parsePress).sort((a, b) => a.time - b.time);
  const events = presses.flatMap(({ time, key }, index) => {
    // Let go before a later press, so that keys in quick succession stay apart.
    const next = presses.find(
      (press, at) => at > index && (press.time > time || press.key === key),
    );
    const hold = Math.min(KEY_HOLD_MS, ((next?.time ?? Infinity) - time) / 2);
    return [
      { at: time, press: key },
      { at: time + hold, release: key },
    ];
  });
  return events.sort((a, b) => a.at - b.at);
}
