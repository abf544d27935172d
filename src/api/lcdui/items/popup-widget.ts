import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { inset, rectangle, rightOf } from '../geometry.ts';
import type { Painter } from '../look/painter.ts';
import { drawStroke, STROKES } from '../look/strokes.ts';
import { shorten } from '../look/text-layout.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import { currentStage } from '../stage/stage.ts';
import { ChoiceWidget } from './choice-widget.ts';
import { ValueMenu } from './value-menu.ts';

/** A choice that shows its selected element, and the rest in a menu. */
export class PopupWidget extends ChoiceWidget {
  override move(): boolean {
    return false;
  }

  override activate(): boolean {
    const texts = this.elements.map((element) => element.text);
    if (texts.length === 0) return false;
    currentStage().setMenu(new ValueMenu(this, this.label ?? '', texts, this.selectedIndex()));
    return true;
  }

  override actionLabel(): string {
    return 'Change';
  }

  override focusArea(): Rectangle {
    return this.area;
  }

  override describe(): ElementDescription[] {
    return this.describeAs('button', this.elements[this.selectedIndex()]?.text ?? '');
  }

  protected override contentWidth(): number {
    return super.contentWidth() + currentTheme().rowHeight + 1;
  }

  protected override contentHeight(): number {
    return currentTheme().rowHeight;
  }

  protected override drawContent(painter: Painter, area: Rectangle): void {
    const { rowHeight, lineHeight, font } = painter.theme;
    const box = { ...area, height: rowHeight };
    const arrow = rectangle(rightOf(box) - rowHeight, box.y, rowHeight, rowHeight);
    this.drawField(painter, box);
    drawStroke(painter, STROKES.down, inset(arrow, (rowHeight - lineHeight) >> 1), COLORS.muted);

    const element = this.elements[this.selectedIndex()];
    if (element === undefined) return;
    const room = box.width - rowHeight - this.indentOf(element);
    const line = shorten(element.text, element.font ?? font, room);
    this.drawElement(painter, inset(box, 1), element, [line], COLORS.ink);
  }
}
