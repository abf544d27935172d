// Java's calendar: Gregorian from 15 October 1582, and Julian before.
export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** Days here count from 1 January 1970, which was a Thursday. */
const FIRST_GREGORIAN_DAY = -141_427;
const WEEKDAY_OF_DAY_0 = 4;
/** 1 March of year 0 in the Julian calendar. */
const JULIAN_ORIGIN = -719_470;

export interface CivilTime {
  /** 0 before Christ, and 1 after. */
  readonly era: number;
  readonly yearOfEra: number;
  /** From 0. */
  readonly month: number;
  readonly day: number;
  /** From 0, for Sunday. */
  readonly weekday: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
  readonly timeOfDay: number;
}

/** Exact even for times beyond 2^53, where the common `modulo` would round. */
function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** `months` counts from January of year 0. Years are taken from March, so that leap days end them. */
function firstDayOfMonth(months: number, isGregorian: boolean): number {
  const year = Math.floor((months - 2) / 12);
  const dayOfYear = Math.floor((153 * modulo(months - 2, 12) + 2) / 5);
  const julian = JULIAN_ORIGIN + 365 * year + Math.floor(year / 4) + dayOfYear;
  return isGregorian ? julian + 2 - Math.floor(year / 100) + Math.floor(year / 400) : julian;
}

/** Days since 1970. A month or day that is out of range carries over. */
export function dayNumber(year: number, month: number, day: number): number {
  const gregorian = firstDayOfMonth(year * 12 + month, true) + day - 1;
  if (gregorian >= FIRST_GREGORIAN_DAY) return gregorian;
  return firstDayOfMonth(year * 12 + month, false) + day - 1;
}

/** `time` is in milliseconds since the start of 1970 on the same wall clock. */
export function civilTimeAt(time: number): CivilTime {
  const days = Math.floor(time / DAY_MS);
  const isGregorian = days >= FIRST_GREGORIAN_DAY;
  const daysPerMonth = (isGregorian ? 365.2425 : 365.25) / 12;
  // The estimate is a month or two late, and never early.
  let months = Math.floor((days - JULIAN_ORIGIN) / daysPerMonth) + 3;
  while (firstDayOfMonth(months, isGregorian) > days) months -= 1;

  const year = Math.floor(months / 12);
  const timeOfDay = modulo(time, DAY_MS);
  return {
    era: year > 0 ? 1 : 0,
    yearOfEra: year > 0 ? year : 1 - year,
    month: modulo(months, 12),
    day: days - firstDayOfMonth(months, isGregorian) + 1,
    weekday: modulo(days + WEEKDAY_OF_DAY_0, 7),
    hour: Math.floor(timeOfDay / HOUR_MS),
    minute: Math.floor(timeOfDay / MINUTE_MS) % 60,
    second: Math.floor(timeOfDay / SECOND_MS) % 60,
    millisecond: timeOfDay % SECOND_MS,
    timeOfDay,
  };
}
