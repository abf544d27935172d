import { clamp } from '../../../common/numbers.ts';
import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import type { Font } from '../../graphics/font.ts';
import { checkIndex } from '../checks.ts';
import { inset, type Point, rectangle, union } from '../geometry.ts';
import type { Painter } from '../look/painter.ts';
import { drawStroke, STROKES } from '../look/strokes.ts';
import { displayed, naturalWidth, shorten, wrap } from '../look/text-layout.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import { Choice } from './choice.ts';
import type { Picture } from './image-item.ts';
import { type Direction, Widget } from './widget.ts';

export interface ChoiceElement {
  text: string;
  picture: Picture | undefined;
  font: Font | null;
  isSelected: boolean;
}

/** An element as it is laid out. `top` counts from the first. */
interface Row {
  readonly top: number;
  readonly height: number;
  readonly lines: readonly string[];
}

/** The rows of a `ChoiceGroup` or a `List`, with a cursor that the arrow keys move. */
export class ChoiceWidget extends Widget {
  choiceType: number = Choice.EXCLUSIVE;
  fitPolicy: number = Choice.TEXT_WRAP_DEFAULT;
  readonly elements: ChoiceElement[] = [];
  protected override readonly prefersOwnRow = true;
  private cursor = 0;
  private cache: { width: number; rows: Row[] } | undefined = undefined;

  get isMultiple(): boolean {
    return this.choiceType === Choice.MULTIPLE;
  }

  override get isFocusable(): boolean {
    return this.elements.length > 0 || super.isFocusable;
  }

  at(index: number): ChoiceElement {
    return this.elements[checkIndex(index, this.elements.length)]!;
  }

  selectedIndex(): number {
    return this.elements.findIndex((element) => element.isSelected);
  }

  insert(index: number, element: ChoiceElement): void {
    const isFirst = this.elements.length === 0;
    element.isSelected = isFirst && !this.isMultiple;
    this.elements.splice(index, 0, element);
    if (!isFirst && index <= this.cursor) this.cursor += 1;
    this.changed();
  }

  remove(index: number, count: number): void {
    const removed = this.elements.splice(index, count);
    const last = this.elements.length - 1;
    this.cursor = clamp(this.cursor - (index < this.cursor ? count : 0), 0, last);
    if (!this.isMultiple && removed.some((element) => element.isSelected)) {
      this.selectOnly(clamp(index, 0, last));
    }
    if (this.fillsPane) this.pane?.reveal(this);
    this.changed();
  }

  selectOnly(selected: number): void {
    for (const [index, element] of this.elements.entries()) element.isSelected = index === selected;
    this.cursor = selected;
    if (this.fillsPane) this.pane?.reveal(this);
  }

  override changed(): void {
    this.cache = undefined;
    super.changed();
  }

  override enter(direction: Direction | undefined): void {
    if (direction === 'DOWN') this.cursor = 0;
    if (direction === 'UP') this.cursor = Math.max(0, this.elements.length - 1);
  }

  /** In a list the cursor goes round; in a form it leaves. */
  override move(direction: Direction): boolean {
    const count = this.elements.length;
    if (count === 0 || direction === 'LEFT' || direction === 'RIGHT') return false;
    const next = this.cursor + (direction === 'UP' ? -1 : 1);
    if (!this.fillsPane && (next < 0 || next >= count)) return false;
    this.cursor = (next + count) % count;
    if (this.choiceType === Choice.IMPLICIT) this.selectOnly(this.cursor);
    return true;
  }

  override activate(point?: Point): boolean {
    if (point !== undefined) {
      const { y, width } = this.contentArea;
      const index = this.rows(width).findLastIndex((row) => row.top <= point.y - y);
      if (index < 0) return true;
      this.cursor = index;
    }
    if (this.elements.length > 0) this.pick(this.cursor);
    return this.elements.length > 0;
  }

  override actionLabel(): string {
    if (this.elements.length === 0) return '';
    if (!this.isMultiple) return 'Select';
    return this.elements[this.cursor]!.isSelected ? 'Unmark' : 'Mark';
  }

  /** The user has chosen an element. */
  pick(index: number): void {
    const element = this.elements[index];
    if (element === undefined || (element.isSelected && !this.isMultiple)) return;
    if (this.isMultiple) element.isSelected = !element.isSelected;
    else this.selectOnly(index);
    this.edited();
  }

  override focusArea(): Rectangle {
    const content = this.contentArea;
    const row = this.rows(content.width)[this.cursor];
    if (row === undefined) return this.area;
    const area = { ...content, y: content.y + row.top, height: row.height };
    return this.cursor === 0 ? union({ ...this.area, height: 0 }, area) : area;
  }

  override minimumWidth(): number {
    return 4 * currentTheme().lineHeight;
  }

  describe(): ElementDescription[] {
    const isImplicit = this.choiceType === Choice.IMPLICIT;
    const role = this.isMultiple ? 'checkbox' : 'radio';
    const elements = this.elements.map(({ text, isSelected }, index): ElementDescription => {
      const common = { label: text, value: '', focused: this.isFocused && index === this.cursor };
      return isImplicit ? { ...common, role: 'option' } : { ...common, role, checked: isSelected };
    });
    if (!this.label) return elements;
    return [{ role: 'text', label: this.label, value: '', focused: false }, ...elements];
  }

  protected contentWidth(): number {
    const { font, gap } = currentTheme();
    const widthOf = (element: ChoiceElement): number =>
      this.indentOf(element) + naturalWidth(element.text, element.font ?? font) + gap;
    return this.elements.reduce((widest, element) => Math.max(widest, widthOf(element)), 0);
  }

  protected contentHeight(width: number): number {
    const last = this.rows(width).at(-1);
    return last === undefined ? 0 : last.top + last.height;
  }

  protected drawContent(painter: Painter, area: Rectangle): void {
    for (const [index, { top, height, lines }] of this.rows(area.width).entries()) {
      const row = { ...area, y: area.y + top, height };
      if (!painter.touches(row)) continue;
      const element = this.elements[index]!;
      const hasCursor = this.isFocused && index === this.cursor;
      const isStrong = hasCursor && this.choiceType === Choice.IMPLICIT;
      const highlight = inset(row, -(painter.theme.gap >> 1), 0);
      if (hasCursor) painter.box(highlight, isStrong ? COLORS.accent : COLORS.tint);
      if (this.markSize() > 0) this.drawMark(painter, row, element.isSelected);
      this.drawElement(painter, row, element, lines, isStrong ? COLORS.paper : COLORS.ink);
    }
  }

  protected drawElement(
    painter: Painter,
    row: Rectangle,
    element: ChoiceElement,
    lines: readonly string[],
    color: number,
  ): void {
    const font = element.font ?? painter.theme.font;
    const x = row.x + this.indentOf(element);
    const image = element.picture?.snapshot;
    if (image !== undefined) {
      const y = row.y + ((row.height - image.getHeight()) >> 1);
      painter.within(row, () => painter.image(image, x - this.imageRoom(element), y));
    }
    const top = row.y + Math.ceil((row.height - lines.length * font.getHeight()) / 2);
    for (const [index, line] of lines.entries()) {
      painter.text(line, x, top + index * font.getHeight(), color, font);
    }
  }

  /** Where an element's text begins, after its mark and its image. */
  protected indentOf(element: ChoiceElement): number {
    const { gap } = currentTheme();
    const mark = this.markSize();
    return gap + (mark > 0 ? mark + gap + 1 : 0) + this.imageRoom(element);
  }

  private imageRoom({ picture }: ChoiceElement): number {
    return picture === undefined ? 0 : picture.snapshot.getWidth() + currentTheme().gap + 1;
  }

  private markSize(): number {
    const hasMarks = this.isMultiple || this.choiceType === Choice.EXCLUSIVE;
    return hasMarks ? Math.round(currentTheme().lineHeight * 0.8) : 0;
  }

  private drawMark(painter: Painter, row: Rectangle, isSelected: boolean): void {
    const size = this.markSize();
    const mark = rectangle(
      row.x + painter.theme.gap,
      row.y + ((row.height - size) >> 1),
      size,
      size,
    );
    const radius = this.isMultiple ? size / 5 + 0.5 : size / 2;
    if (isSelected && this.isMultiple) {
      painter.box(mark, COLORS.accent, radius);
      drawStroke(painter, STROKES.tick, mark, COLORS.paper);
      return;
    }
    painter.outlinedBox(mark, COLORS.paper, isSelected ? COLORS.accent : COLORS.muted, radius);
    if (isSelected) painter.box(inset(mark, Math.round(size / 4)), COLORS.accent, radius);
  }

  private rows(width: number): Row[] {
    if (this.cache?.width === width) return this.cache.rows;
    const theme = currentTheme();
    const padding = theme.rowHeight - theme.lineHeight;
    let top = 0;
    const rows = this.elements.map((element) => {
      const font = element.font ?? theme.font;
      const room = Math.max(theme.lineHeight, width - this.indentOf(element));
      const lines =
        this.fitPolicy === Choice.TEXT_WRAP_OFF
          ? [shorten(element.text, font, room)]
          : wrap(displayed(element.text).trimEnd(), font, room).map((line) => line.text);
      const imageHeight = (element.picture?.snapshot.getHeight() ?? 0) + theme.gap;
      const height = Math.max(lines.length * font.getHeight() + padding, imageHeight);
      const row = { top, height, lines };
      top += height;
      return row;
    });
    this.cache = { width, rows };
    return rows;
  }
}
