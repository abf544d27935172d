import { clamp } from '../../../common/numbers.ts';
import { currentDevice } from '../../../device/current-device.ts';
import type { KeyName } from '../../../device/keys.ts';
import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { civilTimeAt, DAY_MS, dayNumber, HOUR_MS, MINUTE_MS } from '../../util/civil-time.ts';
import { inset, type Point } from '../geometry.ts';
import { ALIGN, type Painter } from '../look/painter.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import type { Phase } from '../stage/input-target.ts';
import { currentStage } from '../stage/stage.ts';
import { ValueMenu } from './value-menu.ts';
import { type Direction, Widget } from './widget.ts';

/** Bits, so that `both` has the other two. */
export const DATE_MODES = { date: 1, time: 2, both: 3 } as const;

/** In the order of ISO 8601. */
const PARTS = [
  { name: 'Year', blank: 'YYYY', before: '', least: 1900, most: 2100 },
  { name: 'Month', blank: 'MM', before: '-', least: 1, most: 12 },
  { name: 'Day', blank: 'DD', before: '-', least: 1, most: 31 },
  { name: 'Hour', blank: 'hh', before: ' ', least: 0, most: 23 },
  { name: 'Minute', blank: 'mm', before: ':', least: 0, most: 59 },
] as const;
const DAY = 2;
const HOUR = 3;

/** The parts of a date side by side. Each is typed in digits, or picked from a menu. */
export class DateWidget extends Widget {
  mode: number = DATE_MODES.both;
  readonly zoneOffset: number;
  /** Milliseconds since 1970 on the clocks of its time zone. */
  localTime: number | undefined = undefined;
  protected override readonly prefersOwnRow = true;
  private cursor = 0;
  /** The first digits of the part under the cursor. */
  private typed = '';

  constructor(zoneOffset: number) {
    super();
    this.zoneOffset = zoneOffset;
  }

  override get isFocusable(): boolean {
    return true;
  }

  setTime(time: number | undefined): void {
    const isOnFirstDay = (value: number): boolean => value >= 0 && value < DAY_MS;
    // Apps count the first day from midnight in either their own zone or GMT.
    const isValid =
      time !== undefined &&
      (this.mode !== DATE_MODES.time || isOnFirstDay(time) || isOnFirstDay(time + this.zoneOffset));
    this.store(isValid ? time + this.zoneOffset : undefined);
  }

  setMode(mode: number): void {
    this.mode = mode;
    this.store(this.localTime);
  }

  override enter(): void {
    this.moveCursor(0);
  }

  override move(direction: Direction): boolean {
    if (direction === 'UP' || direction === 'DOWN') return false;
    this.moveCursor(this.part + (direction === 'LEFT' ? -1 : 1));
    return true;
  }

  override key(phase: Phase, key: KeyName): boolean {
    if (!key.startsWith('NUM')) return false;
    if (phase === 'down') this.type(key.at(-1)!);
    return true;
  }

  override type(character: string): void {
    if (!/\d/.test(character)) return;
    const { least, blank } = PARTS[this.part]!;
    this.typed += character;
    this.changed();
    if (this.typed.length < blank.length) return;
    this.pick(clamp(Number(this.typed), least, this.mostOf(this.part)) - least);
  }

  override activate(point?: Point): boolean {
    if (point !== undefined) {
      const cells = this.cells(this.contentArea);
      this.moveCursor(cells.findLast(({ area }) => area.x <= point.x)?.part ?? 0);
    }
    const { name, least } = PARTS[this.part]!;
    const count = this.mostOf(this.part) - least + 1;
    const values = Array.from({ length: count }, (_, index) => digits(this.part, least + index));
    const index = clamp(this.values()[this.part]! - least, 0, count - 1);
    currentStage().setMenu(new ValueMenu(this, name, values, index));
    return true;
  }

  /** Gives the part under the cursor one of its values, and goes on to the next part. */
  pick(index: number): void {
    const values = this.values().with(this.part, PARTS[this.part]!.least + index);
    const [year = 0, month = 1, day = 1, hour = 0, minute = 0] = values;
    const days = dayNumber(year, month - 1, Math.min(day, daysIn(year, month)));
    this.store(days * DAY_MS + hour * HOUR_MS + minute * MINUTE_MS);
    this.moveCursor(this.part + 1);
    this.edited();
  }

  override actionLabel(): string {
    return 'Change';
  }

  describe(): ElementDescription[] {
    const cells = this.cells(this.area);
    const text = cells.map(({ part }) => PARTS[part]!.before + this.textOf(part)).join('');
    return this.describeAs('field', this.localTime === undefined ? 'Not set' : text.trim());
  }

  protected contentWidth(): number {
    const { area } = this.cells({ ...this.area, x: 0, width: Infinity }).at(-1)!;
    return area.x + area.width + currentTheme().gap;
  }

  protected contentHeight(): number {
    return currentTheme().rowHeight;
  }

  override minimumWidth(): number {
    return Math.min(this.contentWidth(), 4 * currentTheme().lineHeight);
  }

  protected drawContent(painter: Painter, content: Rectangle): void {
    const { font, gap } = painter.theme;
    const box = { ...content, height: this.contentHeight() };
    const ink = this.localTime === undefined ? COLORS.muted : COLORS.ink;
    this.drawField(painter, box);
    painter.within(inset(box, 1), () => {
      for (const [index, { part, area }] of this.cells(box).entries()) {
        const before = index === 0 ? '' : PARTS[part]!.before;
        const width = font.stringWidth(before);
        const hasCursor = this.isFocused && part === this.part;
        painter.label(before, { ...area, x: area.x - width, width }, COLORS.muted);
        if (hasCursor) painter.box(inset(area, 0, (gap + 2) >> 1), COLORS.accent, gap);
        painter.label(this.textOf(part), area, hasCursor ? COLORS.paper : ink, font, ALIGN.center);
      }
    });
  }

  private get shownParts(): [first: number, last: number] {
    const first = this.mode & DATE_MODES.date ? 0 : HOUR;
    return [first, this.mode & DATE_MODES.time ? PARTS.length - 1 : DAY];
  }

  private get part(): number {
    return clamp(this.cursor, ...this.shownParts);
  }

  private moveCursor(part: number): void {
    this.cursor = part;
    this.typed = '';
  }

  /** Keeps what the mode has a use for. */
  private store(time: number | undefined): void {
    this.localTime = undefined;
    this.changed();
    if (time === undefined) return;
    const day = Math.floor(time / DAY_MS) * DAY_MS;
    const minutes = Math.floor((time - day) / MINUTE_MS) * MINUTE_MS;
    const { mode } = this;
    this.localTime = (mode & DATE_MODES.date ? day : 0) + (mode & DATE_MODES.time ? minutes : 0);
  }

  /** A field without a value starts from now. */
  private values(): number[] {
    const time = civilTimeAt(this.localTime ?? currentDevice().clock.date() + this.zoneOffset);
    return [time.yearOfEra, time.month + 1, time.day, time.hour, time.minute];
  }

  private mostOf(part: number): number {
    const [year = 0, month = 1] = this.values();
    return part === DAY ? daysIn(year, month) : PARTS[part]!.most;
  }

  private textOf(part: number): string {
    const { blank } = PARTS[part]!;
    if (this.isFocused && part === this.part && this.typed) return `${this.typed}_`;
    return this.localTime === undefined ? blank : digits(part, this.values()[part]!);
  }

  private cells(box: Rectangle): { part: number; area: Rectangle }[] {
    const { font, gap } = currentTheme();
    const [first, last] = this.shownParts;
    const cells = [];
    let x = box.x + gap;
    for (let part = first; part <= last; part++) {
      if (part > first) x += font.stringWidth(PARTS[part]!.before);
      const widest = Math.max(
        font.stringWidth(this.textOf(part)),
        font.stringWidth(digits(part, 0)),
      );
      const width = widest + 2 * (gap >> 1);
      cells.push({ part, area: { ...box, x, width } });
      x += width;
    }
    return cells;
  }
}

function digits(part: number, value: number): string {
  return String(value).padStart(PARTS[part]!.blank.length, '0');
}

/** `month` counts from 1. */
function daysIn(year: number, month: number): number {
  return dayNumber(year, month, 1) - dayNumber(year, month - 1, 1);
}
