import { currentDevice } from '../../device/current-device.ts';
import { ArrayIndexOutOfBoundsException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { once } from '../../vm/runtime/replay.ts';
import { requireNonNull } from '../lang/checks.ts';
import { JavaDate } from './date.ts';
import { TimeZone } from './time-zone.ts';

const FIELD_COUNT = 15;

/** Which side is behind the other. */
type Staleness = 'time' | 'fields' | null;

/** A moment and its fields, each computed from the other when it is next needed. */
export abstract class Calendar extends JavaObject {
  static readonly YEAR = 1;
  static readonly MONTH = 2;
  static readonly DATE = 5;
  static readonly DAY_OF_MONTH = 5;
  static readonly DAY_OF_WEEK = 7;
  static readonly AM_PM = 9;
  static readonly HOUR = 10;
  static readonly HOUR_OF_DAY = 11;
  static readonly MINUTE = 12;
  static readonly SECOND = 13;
  static readonly MILLISECOND = 14;

  static readonly SUNDAY = 1;
  static readonly MONDAY = 2;
  static readonly TUESDAY = 3;
  static readonly WEDNESDAY = 4;
  static readonly THURSDAY = 5;
  static readonly FRIDAY = 6;
  static readonly SATURDAY = 7;

  static readonly JANUARY = 0;
  static readonly FEBRUARY = 1;
  static readonly MARCH = 2;
  static readonly APRIL = 3;
  static readonly MAY = 4;
  static readonly JUNE = 5;
  static readonly JULY = 6;
  static readonly AUGUST = 7;
  static readonly SEPTEMBER = 8;
  static readonly OCTOBER = 9;
  static readonly NOVEMBER = 10;
  static readonly DECEMBER = 11;

  static readonly AM = 0;
  static readonly PM = 1;

  protected fields = new Int32Array(FIELD_COUNT);
  protected isSet = new Uint8Array(FIELD_COUNT);
  protected time = currentDevice().clock.date();
  protected zone: TimeZone;
  private stale: Staleness = 'fields';

  constructor(zone = TimeZone.getDefault()) {
    super();
    this.zone = requireNonNull(zone);
  }

  get(field: number): number {
    checkField(field);
    this.updateTime();
    this.updateFields();
    return this.fields[field]!;
  }

  /** A value out of range carries into the larger fields when the time is next read. */
  set(field: number, value: number): void {
    checkField(field);
    this.updateFields();
    const { fields } = this;
    fields[field] = value;
    this.isSet[field] = 1;
    this.stale = 'time';

    if (field === Calendar.HOUR_OF_DAY) {
      fields[Calendar.AM_PM] = value / 12;
      fields[Calendar.HOUR] = value % 12;
    } else if (field === Calendar.HOUR || field === Calendar.AM_PM) {
      fields[Calendar.HOUR_OF_DAY] = fields[Calendar.AM_PM]! * 12 + fields[Calendar.HOUR]!;
    }
  }

  getTime(): JavaDate {
    return new JavaDate(this.getTimeInMillis());
  }

  setTime(date: JavaDate): void {
    this.setTimeInMillis(requireNonNull(date).getTime());
  }

  getTimeInMillis(): number {
    this.updateTime();
    return this.time;
  }

  setTimeInMillis(time: number): void {
    this.time = time;
    this.stale = 'fields';
  }

  getTimeZone(): TimeZone {
    return this.zone;
  }

  /** Fields that were set and not yet read are taken to be in the new zone. */
  setTimeZone(zone: TimeZone): void {
    this.zone = requireNonNull(zone);
    this.stale ??= 'fields';
  }

  before(other: unknown): boolean {
    return other instanceof Calendar && this.getTimeInMillis() < other.getTimeInMillis();
  }

  after(other: unknown): boolean {
    return other instanceof Calendar && this.getTimeInMillis() > other.getTimeInMillis();
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Calendar)) return false;
    return this.getTimeInMillis() === other.getTimeInMillis() && this.zone.equals(other.zone);
  }

  protected abstract computeFields(): void;

  protected abstract computeTime(): void;

  private updateTime(): void {
    if (once(() => this.advance('time', 'fields'))) once(() => this.computeTime());
  }

  private updateFields(): void {
    if (!once(() => this.advance('fields', null))) return;
    once(() => this.computeFields());
    this.isSet.fill(1);
  }

  /** Moves on before the work is done, so that a subclass may call `get` and `set` while at it. */
  private advance(from: Staleness, to: Staleness): boolean {
    if (this.stale !== from) return false;
    this.stale = to;
    return true;
  }
}

const FIELDS: readonly number[] = [
  Calendar.YEAR,
  Calendar.MONTH,
  Calendar.DATE,
  Calendar.DAY_OF_WEEK,
  Calendar.AM_PM,
  Calendar.HOUR,
  Calendar.HOUR_OF_DAY,
  Calendar.MINUTE,
  Calendar.SECOND,
  Calendar.MILLISECOND,
];

function checkField(field: number): void {
  if (!FIELDS.includes(field)) throw new ArrayIndexOutOfBoundsException(`No such field: ${field}`);
}
