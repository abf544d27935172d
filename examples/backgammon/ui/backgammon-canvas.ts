import { Canvas, type Graphics } from 'midlet-gl';
import type { Session } from '../play/session.ts';
import type { Settings } from '../play/settings.ts';
import type { Controls, Key } from './controls.ts';
import { GameView } from './game-view.ts';
import { Menu, type MenuContent } from './menu.ts';

const ARROWS = new Map<number, Key>([
  [Canvas.UP, 'up'],
  [Canvas.DOWN, 'down'],
  [Canvas.LEFT, 'left'],
  [Canvas.RIGHT, 'right'],
]);
/** Soft keys have other codes on each phone, but the same names. */
const NAMED_KEYS = new Map<string, Key>([
  ['SOFT1', 'menu'],
  ['SOFT2', 'back'],
  ['#', 'menu'],
  ['*', 'back'],
  ['0', 'back'],
]);

/** The whole screen: the game, and maybe a menu over it. It paints only while something changes. */
export class BackgammonCanvas extends Canvas {
  readonly view: GameView;
  private menu: Menu | undefined;

  constructor(session: Session, settings: Settings) {
    super();
    this.setFullScreenMode(true);
    this.view = new GameView(session, settings, this.getWidth(), this.getHeight());
  }

  setMenu(content: MenuContent | undefined): void {
    this.menu = content && new Menu(content);
    this.repaint();
  }

  protected paint(g: Graphics): void {
    // Asked first, so that the frame after the last movement shows everything at rest.
    if (this.view.isMoving) this.repaint();
    this.view.paint(g, this.menu !== undefined);
    this.menu?.paint(g, this.getWidth(), this.getHeight());
  }

  protected override sizeChanged(width: number, height: number): void {
    this.view.resize(width, height);
  }

  protected override keyPressed(keyCode: number): void {
    const action = this.getGameAction(keyCode);
    const key =
      action === Canvas.FIRE
        ? 'fire'
        : (ARROWS.get(action) ?? NAMED_KEYS.get(this.getKeyName(keyCode)));
    if (key !== undefined) this.handle((controls) => controls.key(key));
  }

  protected override keyRepeated(keyCode: number): void {
    if (ARROWS.has(this.getGameAction(keyCode))) this.keyPressed(keyCode);
  }

  protected override pointerPressed(x: number, y: number): void {
    this.handle((controls) => controls.press(x, y));
  }

  protected override pointerDragged(x: number, y: number): void {
    this.handle((controls) => controls.drag(x, y));
  }

  protected override pointerReleased(x: number, y: number): void {
    this.handle((controls) => controls.release(x, y));
  }

  private handle(input: (controls: Controls) => void): void {
    input(this.menu ?? this.view);
    this.repaint();
  }
}
