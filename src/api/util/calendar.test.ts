import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { createTestPhone } from '../../testing/test-phone.ts';
import { ArrayIndexOutOfBoundsException } from '../../vm/runtime/exceptions.ts';
import { Calendar } from './calendar.ts';
import { JavaDate } from './date.ts';
import { GregorianCalendar } from './gregorian-calendar.ts';
import { TimeZone } from './time-zone.ts';

const { YEAR, MONTH, DATE, DAY_OF_WEEK, AM_PM, HOUR, HOUR_OF_DAY, MINUTE, SECOND, MILLISECOND } =
  Calendar;

function calendarAt(time) {
  const calendar = new GregorianCalendar();
  calendar.setTime(new JavaDate(time));
  return calendar;
}

beforeEach(() => void createTestPhone());

describe('Calendar', () => {
  it('agrees with the Gregorian calendar of JavaScript, both ways', () => {
    const dates = fc.date({
      min: new Date('1582-10-15'),
      max: new Date('9999-01-01'),
      noInvalidDate: true,
    });
    const agrees = fc.property(dates, (date) => {
      const fields = [YEAR, MONTH, DATE, DAY_OF_WEEK, HOUR_OF_DAY, MINUTE, SECOND, MILLISECOND];
      const values = [
        date.getUTCFullYear(),
        date.getUTCMonth(),
        date.getUTCDate(),
        date.getUTCDay() + 1,
        date.getUTCHours(),
        date.getUTCMinutes(),
        date.getUTCSeconds(),
        date.getUTCMilliseconds(),
      ];
      expect(fields.map((field) => calendarAt(date.getTime()).get(field))).toEqual(values);

      const built = new GregorianCalendar();
      fields.forEach((field, index) => built.set(field, values[index]));
      expect(built.getTime().getTime()).toBe(date.getTime());
    });
    fc.assert(agrees, { seed: 8, numRuns: 500 });
  });

  it('has 4 October 1582 just before the 15th', () => {
    expect(calendarAt(Date.UTC(1582, 9, 15) - 1).get(DATE)).toBe(4);
  });

  it('carries a field that is out of range', () => {
    const calendar = calendarAt(Date.UTC(2008, 0, 31));
    calendar.set(MONTH, Calendar.FEBRUARY);
    expect([calendar.get(MONTH), calendar.get(DATE)]).toEqual([Calendar.MARCH, 2]);
  });

  it('keeps the two clocks in step', () => {
    const calendar = calendarAt(Date.UTC(2008, 0, 1, 15));
    calendar.set(HOUR, 4);
    expect(calendar.get(HOUR_OF_DAY)).toBe(16);
    calendar.set(AM_PM, Calendar.AM);
    expect(calendar.get(HOUR_OF_DAY)).toBe(4);
  });

  it('refuses a field that CLDC lacks', () => {
    expect(() => calendarAt(0).get(3)).toThrow(ArrayIndexOutOfBoundsException);
  });
});

describe('TimeZone', () => {
  it('is GMT unless the phone has an offset', () => {
    expect(new JavaDate().toString()).toBe('Tue Jan 01 00:00:00 GMT 2008');
    createTestPhone({ timeZoneOffset: -210 });
    expect(new JavaDate().toString()).toBe('Mon Dec 31 20:30:00 GMT-03:30 2007');
    expect(new GregorianCalendar().get(HOUR_OF_DAY)).toBe(20);
  });

  it('reads an offset in a name, and takes an unknown name as GMT', () => {
    expect(TimeZone.getTimeZone('GMT+8').getRawOffset()).toBe(8 * 3600_000);
    expect(TimeZone.getTimeZone('Atlantis').getID()).toBe('GMT');
  });
});
