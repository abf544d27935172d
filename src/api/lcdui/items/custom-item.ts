import { currentDevice } from '../../../device/current-device.ts';
import type { Graphics } from '../../graphics/graphics.ts';
import { rectangle } from '../geometry.ts';
import { gameActionOfCode } from '../key-codes.ts';
import { CustomWidget } from './custom-widget.ts';
import { Item } from './item.ts';

/** An item that the app measures and paints itself. */
export abstract class CustomItem extends Item {
  static readonly NONE = 0;
  static readonly TRAVERSE_HORIZONTAL = 1;
  static readonly TRAVERSE_VERTICAL = 2;
  static readonly KEY_PRESS = 4;
  static readonly KEY_RELEASE = 8;
  static readonly KEY_REPEAT = 0x10;
  static readonly POINTER_PRESS = 0x20;
  static readonly POINTER_RELEASE = 0x40;
  static readonly POINTER_DRAG = 0x80;

  /** @internal */
  declare readonly widget: CustomWidget;

  constructor(label: string | null) {
    super(label, new CustomWidget());
  }

  protected abstract getMinContentWidth(): number;
  protected abstract getMinContentHeight(): number;
  /** `height` and `width` are -1 while the other dimension is not known. */
  protected abstract getPrefContentWidth(height: number): number;
  protected abstract getPrefContentHeight(width: number): number;
  protected abstract paint(graphics: Graphics, width: number, height: number): void;

  getGameAction(keyCode: number): number {
    return gameActionOfCode(keyCode);
  }

  /** Every mode, less those of the pointer on a phone without one. */
  protected getInteractionModes(): number {
    const traversal = CustomItem.TRAVERSE_HORIZONTAL | CustomItem.TRAVERSE_VERTICAL;
    const keys = CustomItem.KEY_PRESS | CustomItem.KEY_RELEASE | CustomItem.KEY_REPEAT;
    const pointer = CustomItem.POINTER_PRESS | CustomItem.POINTER_RELEASE | CustomItem.POINTER_DRAG;
    return traversal | keys | (currentDevice().profile.hasPointer ? pointer : 0);
  }

  /** The item's size, or its place of focus, has changed. */
  protected invalidate(): void {
    this.widget.invalidate();
  }

  protected repaint(): void;
  protected repaint(x: number, y: number, width: number, height: number): void;
  protected repaint(x = 0, y = 0, width = Infinity, height = Infinity): void {
    this.widget.repaint(rectangle(x, y, width, height));
  }

  /**
   * The focus has come in or should move, `direction` being a game action or `NONE`. Return true,
   * with the place of the focus in `area` as x, y, width and height, to keep it.
   */
  protected traverse(
    _direction: number,
    _viewportWidth: number,
    _viewportHeight: number,
    _area: Int32Array,
  ): boolean {
    return false;
  }

  protected traverseOut(): void {}
  protected sizeChanged(_width: number, _height: number): void {}
  protected showNotify(): void {}
  protected hideNotify(): void {}
  protected keyPressed(_keyCode: number): void {}
  protected keyReleased(_keyCode: number): void {}
  protected keyRepeated(_keyCode: number): void {}
  protected pointerPressed(_x: number, _y: number): void {}
  protected pointerReleased(_x: number, _y: number): void {}
  protected pointerDragged(_x: number, _y: number): void {}
}
