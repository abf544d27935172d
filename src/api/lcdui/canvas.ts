import { currentDevice } from '../../device/current-device.ts';
import type { Graphics } from '../graphics/graphics.ts';
import { Displayable } from './displayable.ts';
import { rectangle } from './geometry.ts';
import { codeOfGameAction, GAME_ACTIONS, gameActionOfCode, nameOfCode } from './key-codes.ts';
import { CanvasPane } from './stage/canvas-pane.ts';

/** A screen that the app paints itself, and whose keys and touches it hears. */
export abstract class Canvas extends Displayable {
  static readonly UP = GAME_ACTIONS.UP;
  static readonly DOWN = GAME_ACTIONS.DOWN;
  static readonly LEFT = GAME_ACTIONS.LEFT;
  static readonly RIGHT = GAME_ACTIONS.RIGHT;
  static readonly FIRE = GAME_ACTIONS.FIRE;
  static readonly GAME_A = GAME_ACTIONS.GAME_A;
  static readonly GAME_B = GAME_ACTIONS.GAME_B;
  static readonly GAME_C = GAME_ACTIONS.GAME_C;
  static readonly GAME_D = GAME_ACTIONS.GAME_D;
  static readonly KEY_NUM0 = 48;
  static readonly KEY_NUM1 = 49;
  static readonly KEY_NUM2 = 50;
  static readonly KEY_NUM3 = 51;
  static readonly KEY_NUM4 = 52;
  static readonly KEY_NUM5 = 53;
  static readonly KEY_NUM6 = 54;
  static readonly KEY_NUM7 = 55;
  static readonly KEY_NUM8 = 56;
  static readonly KEY_NUM9 = 57;
  static readonly KEY_STAR = 42;
  static readonly KEY_POUND = 35;

  /** @internal */
  declare readonly pane: CanvasPane;

  constructor() {
    super(new CanvasPane());
  }

  protected abstract paint(graphics: Graphics): void;

  /** Asks for a paint of an area, or of the whole canvas. Requests are merged until it comes. */
  repaint(): void;
  repaint(x: number, y: number, width: number, height: number): void;
  repaint(x = 0, y = 0, width = Infinity, height = Infinity): void {
    this.pane.repaint(rectangle(x, y, width, height));
  }

  /** Paints now what was asked for. */
  serviceRepaints(): void {
    this.pane.serviceRepaints();
  }

  /** In full-screen mode commands still work, but have no labels on the screen. */
  setFullScreenMode(isFullScreen: boolean): void {
    this.pane.setFullScreen(isFullScreen);
  }

  getGameAction(keyCode: number): number {
    return gameActionOfCode(keyCode);
  }

  getKeyCode(gameAction: number): number {
    return codeOfGameAction(gameAction);
  }

  getKeyName(keyCode: number): string {
    return nameOfCode(keyCode);
  }

  hasPointerEvents(): boolean {
    return currentDevice().profile.hasPointer;
  }

  hasPointerMotionEvents(): boolean {
    return currentDevice().profile.hasPointer;
  }

  hasRepeatEvents(): boolean {
    return true;
  }

  isDoubleBuffered(): boolean {
    return true;
  }

  /** @internal Called before the app hears of a size. */
  fitScreen(): void {}

  protected keyPressed(_keyCode: number): void {}
  protected keyRepeated(_keyCode: number): void {}
  protected keyReleased(_keyCode: number): void {}
  protected pointerPressed(_x: number, _y: number): void {}
  protected pointerDragged(_x: number, _y: number): void {}
  protected pointerReleased(_x: number, _y: number): void {}
  protected showNotify(): void {}
  protected hideNotify(): void {}
}
