/** Reads the attributes of `<midlet-player>`. A wrong value is refused by name. */
import type { PhoneChoice } from '../browser/phone-choice.ts';
import { RefusalError } from '../suite/suite.ts';
import type { Scale } from './layout.ts';

const MAX_SCALE = 16;

/** The attributes of `<midlet-player>`, as options. */
export interface PlayerOptions extends PhoneChoice {
  /** `auto` shows the keypad only on touch screens. The default is `on`. */
  readonly keypad?: 'on' | 'off' | 'auto';
  /** The default is `fit`. */
  readonly scale?: Scale;
  /** The address that `midlet-gl relay` prints, through which apps reach real sockets. */
  readonly relay?: string;
  /** Takes the keyboard as soon as the player is in the page. */
  readonly autofocus?: boolean;
}

function refuse(name: string, value: string, expected: string): never {
  throw new RefusalError(`The player's ${name} must be ${expected}, not "${value}".`);
}

function valueOf(player: Element, name: string): string | undefined {
  return player.getAttribute(name)?.trim() || undefined;
}

export function readKeypad(player: Element): boolean {
  const value = valueOf(player, 'keypad') ?? 'on';
  if (value === 'auto') return matchMedia('(any-pointer: coarse)').matches;
  if (value !== 'on' && value !== 'off') refuse('keypad', value, 'on, off or auto');
  return value === 'on';
}

export function readScale(player: Element): Scale {
  const value = valueOf(player, 'scale') ?? 'fit';
  if (value === 'fit' || value === 'whole') return value;
  const scale = Number(value);
  if (scale > 0 && scale <= MAX_SCALE) return scale;
  return refuse('scale', value, `fit, whole or a number up to ${MAX_SCALE}`);
}

export function readRelay(player: Element): string | undefined {
  return valueOf(player, 'relay');
}

export function readPhoneChoice(player: Element): PhoneChoice {
  const midlet = valueOf(player, 'midlet');
  if (midlet !== undefined && !/^\d+$/.test(midlet)) refuse('midlet', midlet, 'a number');
  return {
    profile: valueOf(player, 'profile'),
    screen: valueOf(player, 'screen'),
    midlet: midlet === undefined ? undefined : Number(midlet),
  };
}
