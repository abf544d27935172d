import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import type { Font } from '../../graphics/font.ts';
import { inset } from '../geometry.ts';
import { ALIGN, type Painter } from '../look/painter.ts';
import { displayed, type Line, naturalWidth, wrap } from '../look/text-layout.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import { checkAppearance, Item } from './item.ts';
import { APPEARANCE, LAYOUT, LEAD } from './layout-directives.ts';
import { formWidth, Widget } from './widget.ts';

/** Text in a form; with a command, a link or a button. */
export class StringItem extends Item {
  /** @internal */
  declare readonly widget: StringWidget;

  constructor(label: string | null, text: string | null, appearanceMode: number = Item.PLAIN) {
    super(label, new StringWidget(text, checkAppearance(appearanceMode)));
  }

  getText(): string | null {
    return this.widget.text;
  }

  setText(text: string | null): void {
    this.widget.text = text;
    this.widget.changed();
  }

  getFont(): Font {
    return this.widget.shownFont;
  }

  setFont(font: Font | null): void {
    this.widget.font = font;
    this.widget.changed();
  }

  getAppearanceMode(): number {
    return this.widget.appearance;
  }
}

export class StringWidget extends Widget {
  text: string | null;
  font: Font | null = null;
  readonly appearance: number;
  /** The lines of a text that flows, as the layout placed them. */
  fragments: { text: string; area: Rectangle }[] = [];

  constructor(text: string | null, appearance: number) {
    super();
    this.text = text;
    this.appearance = appearance;
  }

  get shownText(): string {
    return displayed(this.text);
  }

  get shownFont(): Font {
    return this.font ?? currentTheme().font;
  }

  /** Whether it runs on from row to row, as in a paragraph, rather than being a rectangle. */
  get flows(): boolean {
    return this.isUnlocked && !this.label && !this.isFocusable && !this.isButton;
  }

  override get ownsRow(): boolean {
    if (this.flows) return false;
    const hasBreak = /^\n|\n$/.test(this.shownText);
    return hasBreak || (Boolean(this.label) && !(this.layout & LAYOUT.midp2));
  }

  /** Many phones began each text on a new row, so apps leave nothing between two. */
  wouldRunInto(previous: StringWidget): boolean {
    const isJoined = /\S$/.test(previous.shownText) && /^\S/.test(this.shownText);
    return previous.flows && isJoined && !((this.layout | previous.layout) & LAYOUT.midp2);
  }

  override minimumWidth(): number {
    const shortWord = 3 * this.shownFont.getHeight();
    return Math.min(this.contentWidth(), this.isButton ? formWidth() : shortWord);
  }

  override draw(painter: Painter, shift: number): void {
    if (!this.flows) {
      super.draw(painter, shift);
      return;
    }
    for (const { text, area } of this.fragments) {
      if (!painter.touches({ ...area, y: area.y + shift })) continue;
      painter.text(text, area.x, area.y + shift, COLORS.ink, this.shownFont);
    }
  }

  describe(): ElementDescription[] {
    const role = this.isButton ? 'button' : this.isFocusable ? 'link' : 'text';
    return this.describeAs(role, this.shownText);
  }

  protected contentWidth(): number {
    return naturalWidth(this.shownText, this.shownFont) + 2 * this.padding().x;
  }

  protected contentHeight(width: number): number {
    return this.lines(width).length * this.shownFont.getHeight() + 2 * this.padding().y;
  }

  protected drawContent(painter: Painter, area: Rectangle): void {
    const { isButton, isFocused, shownFont } = this;
    const isLink = !isButton && this.isFocusable;
    let color: number = isButton || isLink ? COLORS.accent : COLORS.ink;
    if (isButton) painter.box(area, isFocused ? COLORS.accent : COLORS.tint);
    else this.drawFocusRing(painter, area);
    if (isButton && isFocused) color = COLORS.paper;

    const lines = this.lines(area.width);
    const height = shownFont.getHeight();
    const inner = inset(area, this.padding().x, 0);
    const top = area.y + (isButton ? (area.height - lines.length * height) >> 1 : 0);
    const lead = isButton ? ALIGN.center : (LEAD[this.layout & LAYOUT.center] ?? 0);
    for (const [index, line] of lines.entries()) {
      const text = line.text.trimEnd();
      const width = shownFont.stringWidth(text);
      const x = inner.x + Math.floor((inner.width - width) * lead);
      const y = top + index * height;
      if (!painter.touches({ x, y, width, height })) continue;
      painter.text(text, x, y, color, shownFont);
      if (isLink) painter.fill({ x, y: y + height - 1, width, height: 1 }, color);
    }
  }

  private get isButton(): boolean {
    return this.appearance === APPEARANCE.button;
  }

  private padding(): { x: number; y: number } {
    const { margin, rowHeight, lineHeight } = currentTheme();
    return this.isButton ? { x: margin, y: (rowHeight - lineHeight) >> 1 } : { x: 0, y: 0 };
  }

  private lines(width: number): Line[] {
    const text = this.shownText.replace(/^\n|\n$/g, '');
    return text === '' ? [] : wrap(text, this.shownFont, width - 2 * this.padding().x);
  }
}
