import type { Graphics } from 'midlet-gl';
import type { Session, SessionEvent } from '../play/session.ts';
import { paceOf, type Settings } from '../play/settings.ts';
import { Sounds } from '../play/sounds.ts';
import { mustPass } from '../rules/game.ts';
import { isHit } from '../rules/moves.ts';
import { OFF } from '../rules/position.ts';
import { Context3D } from '../scene/context-3d.ts';
import { Layout } from '../scene/layout.ts';
import { Table } from '../scene/table.ts';
import { BoardControls } from './board-controls.ts';
import type { Controls, Key } from './controls.ts';
import { Hud } from './hud.ts';

/** Pixels between the board and what is round it. */
const MARGIN = 1;
/** When the dice first touch the felt, as a part of the whole throw. */
const FIRST_BOUNCE = 0.2;

/** Shows a session, with its movement and sounds, and lets the user play it. */
export class GameView implements Controls {
  onMenu: () => void = () => {};
  private readonly settings: Settings;
  private readonly sounds: Sounds;
  private readonly table: Table;
  private session: Session;
  private controls: BoardControls;
  private hud: Hud;

  constructor(session: Session, settings: Settings, width: number, height: number) {
    this.session = session;
    this.settings = settings;
    this.sounds = new Sounds(settings);
    this.hud = new Hud(width, height);
    this.table = new Table(this.createLayout());
    this.table.show(session.game, 0);
    this.table.dice.show(session.game);
    this.controls = new BoardControls(session, this.table);
  }

  get isMoving(): boolean {
    return this.table.isMoving;
  }

  resize(width: number, height: number): void {
    this.hud = new Hud(width, height);
    this.table.setLayout(this.createLayout());
  }

  setSession(session: Session): void {
    this.session = session;
    if (session.viewer !== this.table.layout.viewer) this.table.setLayout(this.createLayout());
    this.table.show(session.game, paceOf(this.settings).move);
    this.table.dice.show(session.game);
    this.controls = new BoardControls(session, this.table);
  }

  /** Shows what has just happened in the session. */
  present({ action, before }: SessionEvent): void {
    const { game, isLocalTurn } = this.session;
    const { move, roll, pause } = paceOf(this.settings);
    this.table.show(game, move);
    // A turn's dice stay on the table until the next roll.
    if (action.type !== 'end') this.table.dice.show(game);
    this.controls.reset();
    if (action.type === 'roll') {
      this.table.dice.throw(roll);
      this.sounds.play('dice', roll * FIRST_BOUNCE);
      if (mustPass(game)) this.sounds.play('pass', roll + pause);
    } else if (action.type !== 'end') {
      const hits = action.type === 'move' && isHit(before.position, before.side, action);
      this.sounds.play(hits ? 'hit' : 'place', move);
    }
    if (game.phase === 'over') this.sounds.play(isLocalTurn ? 'win' : 'loss', move + pause);
  }

  /** Under a menu the board shows no marks and no buttons. */
  paint(g: Graphics, isUnderMenu: boolean): void {
    const { hud, table, session, settings } = this;
    const marks = isUnderMenu ? { hints: [] } : this.controls.marks;
    const hints = settings.hints === 'On' ? marks.hints : [];
    Context3D.getInstance().isGlossy = settings.finish === 'Glossy';
    table.paint(g, { ...marks, hints });
    for (const pile of table.piles()) hud.drawCount(g, pile);
    hud.drawPlayers(g, session, table.dice.isMoving);
    if (isUnderMenu) return;

    hud.drawButtons(g, this.controls.prompt);
    if (session.game.phase === 'over' && !table.isMoving) hud.drawResult(g, session);
    if (marks.held === undefined) return;
    for (const place of hints.filter((hint) => hint !== OFF)) {
      hud.drawDistance(g, marks.held.place - place, table.landingPixel(place));
    }
  }

  key(key: Key, isTouch = false): void {
    if (key === 'menu') this.onMenu();
    else this.controls.key(key, isTouch);
  }

  press(x: number, y: number): void {
    const key = this.hud.keyAt(x, y);
    if (key === undefined) this.controls.press(x, y);
    else this.key(key, true);
  }

  drag(x: number, y: number): void {
    this.controls.drag(x, y);
  }

  release(x: number, y: number): void {
    this.controls.release(x, y);
  }

  private createLayout(): Layout {
    const { width, height, barHeight } = this.hud;
    Context3D.getInstance().init(width, height);
    return new Layout(width - 2 * MARGIN, height - 2 * (barHeight + MARGIN), this.session.viewer);
  }
}
