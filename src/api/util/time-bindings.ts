import { currentDevice } from '../../device/current-device.ts';
import { bindClass, type Binding } from '../../vm/binding/binding.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { requireNonNull } from '../lang/checks.ts';
import { Calendar } from './calendar.ts';
import { JavaDate } from './date.ts';
import { GregorianCalendar } from './gregorian-calendar.ts';
import { FixedTimeZone, TimeZone } from './time-zone.ts';
import { Timer, TimerTask } from './timer.ts';

const calendarIn = (zone?: TimeZone): Calendar => new GregorianCalendar(zone);

function scheduleOnDate(isFixedRate: boolean) {
  return (timer: Timer, task: TimerTask, date: JavaDate, period?: number): void => {
    const time = requireNonNull(date).getTime();
    if (time < 0) throw new IllegalArgumentException('Illegal execution time');
    timer.scheduleAt(task, time - currentDevice().clock.epoch, period, isFixedRate);
  };
}

export const timeBindings: Binding[] = [
  bindClass('java.util.Date', JavaDate, {
    members: [
      'Date()',
      'Date(bigint)',
      ['bigint getTime()', (date: JavaDate) => date.exactTime],
      'void setTime(bigint)',
      'overridable boolean equals(Object)',
      'overridable int hashCode()',
      'overridable String toString()',
    ],
  }),
  bindClass('java.util.TimeZone', TimeZone, {
    modifier: 'abstract',
    members: [
      'TimeZone()',
      'static TimeZone getDefault()',
      'static TimeZone getTimeZone(String)',
      'static String[] getAvailableIDs()',
      'String getID()',
      'abstract int getOffset(int, int, int, int, int, int)',
      'abstract int getRawOffset()',
      'abstract boolean useDaylightTime()',
    ],
  }),
  bindClass('java.util.FixedTimeZone', FixedTimeZone, { hidden: true }),
  bindClass('java.util.Calendar', Calendar, {
    modifier: 'abstract',
    members: [
      ...Object.keys(Calendar).map((constant) => `static final int ${constant}`),
      'protected int[] fields',
      'protected boolean[] isSet',
      'protected long time',
      'protected Calendar()',
      ['static Calendar getInstance()', calendarIn],
      ['static Calendar getInstance(TimeZone)', calendarIn],
      'final int get(int)',
      'final void set(int, int)',
      'final Date getTime()',
      'final void setTime(Date)',
      'protected overridable long getTimeInMillis()',
      'protected overridable void setTimeInMillis(long)',
      'TimeZone getTimeZone()',
      'void setTimeZone(TimeZone)',
      'boolean before(Object)',
      'boolean after(Object)',
      'overridable boolean equals(Object)',
      'protected abstract void computeFields()',
      'protected abstract void computeTime()',
    ],
  }),
  bindClass('java.util.GregorianCalendar', GregorianCalendar, { hidden: true }),
  bindClass('java.util.TimerTask', TimerTask, {
    modifier: 'abstract',
    interfaces: ['Runnable'],
    members: [
      'protected TimerTask()',
      'abstract void run()',
      'boolean cancel()',
      'long scheduledExecutionTime()',
    ],
  }),
  bindClass('java.util.Timer', Timer, {
    members: [
      'Timer()',
      'void schedule(TimerTask, long)',
      'void schedule(TimerTask, long, long)',
      'void scheduleAtFixedRate(TimerTask, long, long)',
      ['void schedule(TimerTask, Date)', scheduleOnDate(false)],
      ['void schedule(TimerTask, Date, long)', scheduleOnDate(false)],
      ['void scheduleAtFixedRate(TimerTask, Date, long)', scheduleOnDate(true)],
      'void cancel()',
    ],
  }),
];
