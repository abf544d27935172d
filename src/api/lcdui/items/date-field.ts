import { JavaDate } from '../../util/date.ts';
import { TimeZone } from '../../util/time-zone.ts';
import { checkBetween } from '../checks.ts';
import { DATE_MODES, DateWidget } from './date-widget.ts';
import { Item } from './item.ts';

/** A date, a time of day, or both, to the minute. It starts with no value. */
export class DateField extends Item {
  static readonly DATE = DATE_MODES.date;
  static readonly TIME = DATE_MODES.time;
  static readonly DATE_TIME = DATE_MODES.both;

  /** @internal */
  declare readonly widget: DateWidget;

  constructor(label: string | null, mode: number, timeZone: TimeZone | null = null) {
    super(label, new DateWidget((timeZone ?? TimeZone.getDefault()).getRawOffset()));
    this.widget.mode = checkMode(mode);
  }

  /** In `TIME` mode, the day is 1 January 1970. */
  getDate(): JavaDate | null {
    const { localTime, zoneOffset } = this.widget;
    return localTime === undefined ? null : new JavaDate(localTime - zoneOffset);
  }

  setDate(date: JavaDate | null): void {
    this.widget.setTime(date?.getTime());
  }

  getInputMode(): number {
    return this.widget.mode;
  }

  setInputMode(mode: number): void {
    this.widget.setMode(checkMode(mode));
  }
}

function checkMode(mode: number): number {
  return checkBetween(mode, DATE_MODES.date, DATE_MODES.both, 'input mode');
}
