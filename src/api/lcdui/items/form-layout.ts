// The row layout that the description of `Form` in MIDP 2 lays down.
import type { Rectangle } from '../../../raster/surface.ts';
import { rectangle, union } from '../geometry.ts';
import { wrap } from '../look/text-layout.ts';
import { currentTheme } from '../look/theme.ts';
import { LAYOUT, LEAD } from './layout-directives.ts';
import { StringWidget } from './string-item.ts';
import { formWidth, type Widget } from './widget.ts';

/** A widget, or one line of a text that flows from row to row. */
interface Cell {
  readonly widget: Widget;
  readonly area: Rectangle;
  readonly line?: string;
}

/** Gives each widget its area, the first row starting at `top`. Returns where the last row ends. */
export function layOutRows(widgets: readonly Widget[], top: number): number {
  const rows = new Rows(top);
  for (const [index, widget] of widgets.entries()) rows.add(widget, widgets[index - 1]);
  rows.endRow();
  return rows.bottom;
}

class Rows {
  bottom: number;
  private readonly width = formWidth();
  private alignment: number = LAYOUT.left;
  private cells: Cell[] = [];
  private lastRow: 'none' | 'text' | 'items' = 'none';

  constructor(top: number) {
    this.bottom = top;
  }

  add(widget: Widget, previous: Widget | undefined): void {
    const alignment = widget.layout & LAYOUT.center || this.alignment;
    const breaksBefore = widget.ownsRow || widget.layout & LAYOUT.newlineBefore;
    if (breaksBefore || alignment !== this.alignment) this.endRow();
    this.alignment = alignment;

    if (widget instanceof StringWidget && widget.flows) {
      if (previous instanceof StringWidget && widget.wouldRunInto(previous)) this.endRow();
      this.addText(widget);
    } else {
      this.addBlock(widget);
    }
    if (widget.ownsRow || widget.layout & LAYOUT.newlineAfter) this.endRow();
  }

  endRow(): void {
    const { cells } = this;
    if (cells.length === 0) return;
    const kind = cells.every((cell) => cell.line !== undefined) ? 'text' : 'items';
    const isSpaced = this.lastRow !== 'none' && (kind === 'items' || this.lastRow === 'items');
    if (isSpaced) this.bottom += Math.floor(1.5 * currentTheme().gap + 0.5);

    this.shareWidth();
    this.placeVertically();
    let x = currentTheme().margin + Math.floor(Math.max(0, this.free()) * LEAD[this.alignment]!);
    for (const [index, { widget, area, line }] of cells.entries()) {
      area.x = x + spaceBetween(cells[index - 1], cells[index]!);
      x = area.x + area.width;
      if (line === undefined) widget.area = area;
      else addFragment(widget as StringWidget, line, area);
    }
    this.cells = [];
    this.lastRow = kind;
  }

  private addBlock(widget: Widget): void {
    const wanted = widget.layout & LAYOUT.shrink ? widget.minimumWidth() : widget.preferredWidth();
    const cell = { widget, area: rectangle(0, 0, Math.min(wanted, this.width), 0) };
    if (cell.area.width + spaceBetween(this.cells.at(-1), cell) > this.free()) this.endRow();
    this.cells.push(cell);
  }

  private addText(widget: StringWidget): void {
    const { shownText, shownFont } = widget;
    const last = this.cells.at(-1);
    const room = this.free() - (last && last.line === undefined ? currentTheme().gap : 0);
    const lines = wrap(shownText, shownFont, this.width, room);
    widget.fragments = [];
    widget.area = rectangle(0, this.bottom, 0, 0);

    for (const [index, { text, isBroken }] of lines.entries()) {
      const isLast = index === lines.length - 1;
      const line = isLast ? text : text.trimEnd();
      const isEmptyRow = isBroken && this.cells.length === 0;
      if (line !== '' || isEmptyRow) {
        const area = rectangle(0, 0, shownFont.stringWidth(line), shownFont.getHeight());
        this.cells.push({ widget, area, line });
      }
      if (!isLast) this.endRow();
    }
  }

  private free(): number {
    return this.cells.reduce(
      (free, cell, index) => free - cell.area.width - spaceBetween(this.cells[index - 1], cell),
      this.width,
    );
  }

  private blocksWith(directive: number): Cell[] {
    return this.cells.filter(({ widget, line }) => line === undefined && widget.layout & directive);
  }

  private shareWidth(): void {
    const shrunk = this.blocksWith(LAYOUT.shrink);
    const lack = ({ widget, area }: Cell): number => widget.preferredWidth() - area.width;
    const totalLack = shrunk.reduce((total, cell) => total + lack(cell), 0);
    const share = Math.min(1, Math.max(0, this.free()) / (totalLack || 1));
    for (const cell of shrunk) cell.area.width += Math.floor(lack(cell) * share);

    const stretchy = this.blocksWith(LAYOUT.expand);
    for (const [index, { area }] of stretchy.entries()) {
      area.width += Math.floor(Math.max(0, this.free()) / (stretchy.length - index));
    }
  }

  private placeVertically(): void {
    for (const { widget, area, line } of this.cells) {
      if (line !== undefined) continue;
      const shrinks = widget.layout & LAYOUT.verticalShrink;
      area.height = shrinks ? widget.minimumHeight(area.width) : widget.preferredHeight(area.width);
    }
    const height = Math.max(...this.cells.map(({ area }) => area.height));
    for (const { widget, area } of this.blocksWith(LAYOUT.verticalShrink)) {
      area.height = Math.min(height, widget.preferredHeight(area.width));
    }
    for (const { area } of this.blocksWith(LAYOUT.verticalExpand)) area.height = height;
    for (const { widget, area } of this.cells) {
      const lead = LEAD[widget.layout & LAYOUT.verticalCenter] ?? 1;
      area.y = this.bottom + Math.floor((height - area.height) * lead);
    }
    this.bottom += height;
  }
}

/** Pieces of running text touch; all else on a row stands apart. */
function spaceBetween(before: Cell | undefined, cell: Cell): number {
  if (before === undefined || (before.line !== undefined && cell.line !== undefined)) return 0;
  return currentTheme().gap;
}

function addFragment(widget: StringWidget, text: string, area: Rectangle): void {
  widget.area = union(widget.fragments.length > 0 ? widget.area : undefined, area);
  widget.fragments.push({ text, area });
}
