import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { checkBetween } from '../checks.ts';
import type { Command } from '../command.ts';
import type { Size } from '../geometry.ts';
import { Item } from './item.ts';
import { Widget } from './widget.ts';

/** Empty space in a form. It has no label and no commands. */
export class Spacer extends Item {
  /** @internal */
  declare readonly widget: SpacerWidget;

  constructor(minWidth: number, minHeight: number) {
    super(null, new SpacerWidget());
    this.widget.size = checkSize(minWidth, minHeight);
  }

  setMinimumSize(minWidth: number, minHeight: number): void {
    this.widget.size = checkSize(minWidth, minHeight);
    this.widget.changed();
  }

  override addCommand(_command: Command): never {
    throw new IllegalStateException('A spacer has no commands');
  }

  override setDefaultCommand(_command: Command | null): never {
    throw new IllegalStateException('A spacer has no commands');
  }

  override setLabel(_label: string | null): never {
    throw new IllegalStateException('A spacer has no label');
  }
}

function checkSize(width: number, height: number): Size {
  return {
    width: checkBetween(width, 0, Infinity, 'width'),
    height: checkBetween(height, 0, Infinity, 'height'),
  };
}

export class SpacerWidget extends Widget {
  size: Size = { width: 0, height: 0 };

  describe(): ElementDescription[] {
    return [];
  }

  protected contentWidth(): number {
    return this.size.width;
  }

  protected contentHeight(): number {
    return this.size.height;
  }

  protected drawContent(): void {}
}
