import { currentDevice } from '../../device/current-device.ts';
import type { Graphics } from '../graphics/graphics.ts';
import { Image } from '../graphics/image.ts';
import { requireNonNull } from '../lang/checks.ts';
import { Canvas } from '../lcdui/canvas.ts';
import { rectangle, sameSize } from '../lcdui/geometry.ts';

/** Games keep their first `Graphics` or fetch one for each frame, so the oldest and newest do. */
const MAX_FOLLOWED = 8;

/** All that a `GameCanvas` does. Siemens has the same class under another name. */
export abstract class BufferedCanvas extends Canvas {
  static readonly UP_PRESSED = 1 << Canvas.UP;
  static readonly DOWN_PRESSED = 1 << Canvas.DOWN;
  static readonly LEFT_PRESSED = 1 << Canvas.LEFT;
  static readonly RIGHT_PRESSED = 1 << Canvas.RIGHT;
  static readonly FIRE_PRESSED = 1 << Canvas.FIRE;
  static readonly GAME_A_PRESSED = 1 << Canvas.GAME_A;
  static readonly GAME_B_PRESSED = 1 << Canvas.GAME_B;
  static readonly GAME_C_PRESSED = 1 << Canvas.GAME_C;
  static readonly GAME_D_PRESSED = 1 << Canvas.GAME_D;

  /** As large as the screen, so that it still fits after a change to full-screen mode. */
  private offScreenBuffer = createBuffer();
  private readonly handedOut: Graphics[] = [];

  constructor(suppressKeyEvents: boolean) {
    super();
    this.pane.suppressesGameKeys = suppressKeyEvents;
  }

  protected getGraphics(): Graphics {
    this.fitScreen();
    const graphics = this.offScreenBuffer.getGraphics();
    if (this.handedOut.length === MAX_FOLLOWED) this.handedOut.splice(MAX_FOLLOWED / 2, 1);
    this.handedOut.push(graphics);
    return graphics;
  }

  /** @internal Moves the picture to a buffer that fits, and the app's `Graphics` objects with it. */
  override fitScreen(): void {
    if (sameSize(this.offScreenBuffer.surface, currentDevice().screen)) return;
    const buffer = createBuffer();
    buffer.getGraphics().drawImage(this.offScreenBuffer, 0, 0, 0);
    this.offScreenBuffer = buffer;
    for (const graphics of this.handedOut) graphics.moveTo(buffer.edit());
  }

  getKeyStates(): number {
    return this.pane.takeKeyStates();
  }

  paint(graphics: Graphics): void {
    requireNonNull(graphics).drawImage(this.offScreenBuffer, 0, 0, 0);
  }

  flushGraphics(): void;
  flushGraphics(x: number, y: number, width: number, height: number): void;
  flushGraphics(x = 0, y = 0, width = Infinity, height = Infinity): void {
    this.pane.flush(this.offScreenBuffer.surface, rectangle(x, y, width, height));
  }
}

export abstract class GameCanvas extends BufferedCanvas {}

function createBuffer(): Image {
  const { width, height } = currentDevice().screen;
  return Image.createImage(width, height);
}
