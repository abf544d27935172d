import { currentDevice } from '../../device/current-device.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { hashOfLong } from '../lang/bits.ts';
import { civilTimeAt } from './civil-time.ts';
import { TimeZone } from './time-zone.ts';

const DAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** `java.util.Date`: a moment, in milliseconds since 1970. */
export class JavaDate extends JavaObject {
  /** Exact, as apps keep any `long` in a date. */
  exactTime = 0n;

  constructor(time: number | bigint = currentDevice().clock.date()) {
    super();
    this.setTime(time);
  }

  getTime(): number {
    return Number(this.exactTime);
  }

  setTime(time: number | bigint): void {
    this.exactTime = typeof time === 'bigint' ? time : BigInt(Math.trunc(time));
  }

  override equals(other: unknown): boolean {
    return other instanceof JavaDate && other.exactTime === this.exactTime;
  }

  override hashCode(): number {
    return hashOfLong(this.exactTime);
  }

  override toString(): string {
    const zone = TimeZone.getDefault();
    const local = civilTimeAt(this.getTime() + zone.getRawOffset());
    const pad = (value: number, digits = 2): string => String(value).padStart(digits, '0');
    const day = `${DAYS[local.weekday]} ${MONTHS[local.month]} ${pad(local.day)}`;
    const time = `${pad(local.hour)}:${pad(local.minute)}:${pad(local.second)}`;
    return `${day} ${time} ${zone.getID()} ${pad(local.yearOfEra, 4)}`;
  }
}
