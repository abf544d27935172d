import { IllegalStateException } from '../../vm/runtime/exceptions.ts';
import { Canvas } from '../lcdui/canvas.ts';

/** A canvas that has the whole screen, and gets the soft keys as keys. */
export abstract class FullCanvas extends Canvas {
  static readonly KEY_UP_ARROW = -1;
  static readonly KEY_DOWN_ARROW = -2;
  static readonly KEY_LEFT_ARROW = -3;
  static readonly KEY_RIGHT_ARROW = -4;
  static readonly KEY_SOFTKEY3 = -5;
  static readonly KEY_SOFTKEY1 = -6;
  static readonly KEY_SOFTKEY2 = -7;
  static readonly KEY_SEND = -10;
  static readonly KEY_END = -11;

  constructor() {
    super();
    this.pane.setFullScreen(true);
  }

  override addCommand(): never {
    throw new IllegalStateException('A FullCanvas has no commands');
  }

  override setCommandListener(): never {
    throw new IllegalStateException('A FullCanvas has no commands');
  }
}
