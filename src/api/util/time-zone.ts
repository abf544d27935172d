import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { requireNonNull } from '../lang/checks.ts';
import { DAY_MS, MINUTE_MS } from './civil-time.ts';

const CUSTOM_ID = /^GMT([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?$/;
const LONGEST_MONTHS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export abstract class TimeZone extends JavaObject {
  static getDefault(): TimeZone {
    return new FixedTimeZone(currentDevice().options.timeZoneOffset ?? 0);
  }

  /** Knows `UTC` and offsets such as `GMT-8:00`. Any other name gives GMT. */
  static getTimeZone(id: string): TimeZone {
    if (requireNonNull(id) === 'UTC') return new FixedTimeZone(0, id);
    const [, sign, hours = 0, minutes = 0] = CUSTOM_ID.exec(id) ?? [];
    const offset = Number(hours) * 60 + Number(minutes);
    return new FixedTimeZone(sign === '-' ? 0 - offset : offset);
  }

  static getAvailableIDs(): string[] {
    return [...new Set(['GMT', 'UTC', TimeZone.getDefault().getID() ?? 'GMT'])];
  }

  getID(): string | null {
    return null;
  }

  /** What to add to GMT on a day, with daylight saving. `millis` is the standard time of day. */
  abstract getOffset(
    era: number,
    year: number,
    month: number,
    day: number,
    dayOfWeek: number,
    millis: number,
  ): number;

  abstract getRawOffset(): number;

  abstract useDaylightTime(): boolean;
}

/** A zone that is always the same number of minutes ahead of GMT. */
export class FixedTimeZone extends TimeZone {
  private readonly minutes: number;
  private readonly id: string;

  constructor(minutes: number, id = idOfOffset(minutes)) {
    super();
    this.minutes = minutes;
    this.id = id;
  }

  override getID(): string {
    return this.id;
  }

  getOffset(
    era: number,
    _year: number,
    month: number,
    day: number,
    dayOfWeek: number,
    millis: number,
  ): number {
    const isDate = (era === 0 || era === 1) && day >= 1 && day <= (LONGEST_MONTHS[month] ?? 0);
    const isTime = dayOfWeek >= 1 && dayOfWeek <= 7 && millis >= 0 && millis < DAY_MS;
    if (!isDate || !isTime) throw new IllegalArgumentException('There is no such date or time.');
    return this.getRawOffset();
  }

  getRawOffset(): number {
    return this.minutes * MINUTE_MS;
  }

  useDaylightTime(): boolean {
    return false;
  }

  override equals(other: unknown): boolean {
    return other instanceof FixedTimeZone && other.id === this.id;
  }

  override hashCode(): number {
    return this.minutes;
  }
}

function idOfOffset(minutes: number): string {
  if (minutes === 0) return 'GMT';
  const pad = (value: number): string => String(Math.abs(Math.trunc(value))).padStart(2, '0');
  return `GMT${minutes < 0 ? '-' : '+'}${pad(minutes / 60)}:${pad(minutes % 60)}`;
}
