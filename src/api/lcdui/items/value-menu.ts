import { drawTitleBar } from '../look/chrome.ts';
import type { Painter } from '../look/painter.ts';
import { Menu } from '../stage/menu.ts';

/** The values that a field can take. */
export class ValueMenu extends Menu {
  private readonly field: { pick(index: number): void };

  constructor(field: ValueMenu['field'], title: string, values: readonly string[], index: number) {
    super(title, values, index);
    this.field = field;
  }

  override draw(painter: Painter): void {
    super.draw(painter);
    if (this.title !== '') drawTitleBar(painter, this.title, '');
  }

  protected pick(index: number): void {
    this.field.pick(index);
  }
}
