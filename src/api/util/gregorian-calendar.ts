import { Calendar } from './calendar.ts';
import { civilTimeAt, DAY_MS, dayNumber, HOUR_MS, MINUTE_MS, SECOND_MS } from './civil-time.ts';

/** What `Calendar.getInstance` gives. The day of the week follows from the date, and never sets it. */
export class GregorianCalendar extends Calendar {
  protected computeFields(): void {
    const local = civilTimeAt(this.time + this.offsetAt(this.time + this.zone.getRawOffset()));
    const { fields } = this;
    fields[Calendar.YEAR] = local.yearOfEra;
    fields[Calendar.MONTH] = local.month;
    fields[Calendar.DATE] = local.day;
    fields[Calendar.DAY_OF_WEEK] = Calendar.SUNDAY + local.weekday;
    fields[Calendar.AM_PM] = local.hour < 12 ? Calendar.AM : Calendar.PM;
    fields[Calendar.HOUR] = local.hour % 12;
    fields[Calendar.HOUR_OF_DAY] = local.hour;
    fields[Calendar.MINUTE] = local.minute;
    fields[Calendar.SECOND] = local.second;
    fields[Calendar.MILLISECOND] = local.millisecond;
  }

  protected computeTime(): void {
    const field = (index: number): number => this.fields[index]!;
    const local =
      dayNumber(field(Calendar.YEAR), field(Calendar.MONTH), field(Calendar.DATE)) * DAY_MS +
      field(Calendar.HOUR_OF_DAY) * HOUR_MS +
      field(Calendar.MINUTE) * MINUTE_MS +
      field(Calendar.SECOND) * SECOND_MS +
      field(Calendar.MILLISECOND);
    this.time = local - this.offsetAt(local);
  }

  private offsetAt(standardTime: number): number {
    const { era, yearOfEra, month, day, weekday, timeOfDay } = civilTimeAt(standardTime);
    return this.zone.getOffset(era, yearOfEra, month, day, Calendar.SUNDAY + weekday, timeOfDay);
  }
}
