import { Picker } from '../play/picker.ts';
import type { Session } from '../play/session.ts';
import { canEndTurn, mustPass } from '../rules/game.ts';
import type { Point } from '../scene/layout.ts';
import type { Marks, Table } from '../scene/table.ts';
import type { Key } from './controls.ts';
import { moveCursor } from './cursor.ts';
import type { Prompt } from './hud.ts';
import { describeTurn } from './wording.ts';

/** How near a touch must be to the dice to pick them up, in widths of a checker. */
const DICE_REACH = 2.5;

interface Touch {
  readonly start: Point;
  /** Whether the checker was in hand already, so that a tap puts it back. */
  readonly wasHeld: boolean;
  /** Where the finger has dragged the checker. */
  point?: Point;
}

/** Turns keys and touches on the board into the actions of a turn. */
export class BoardControls {
  private readonly session: Session;
  private readonly table: Table;
  private picker!: Picker;
  private cursor: number | undefined;
  private showsCursor = true;
  private touch: Touch | undefined;

  constructor(session: Session, table: Table) {
    this.session = session;
    this.table = table;
    this.reset();
  }

  /** Call it whenever the game changes. */
  reset(): void {
    this.picker = new Picker(this.session.game);
    this.touch = undefined;
    const { choices } = this.picker;
    if (this.cursor === undefined || !choices.includes(this.cursor)) this.cursor = choices[0];
  }

  get prompt(): Prompt {
    const label = this.button()?.label;
    const text = label ?? this.describeChoice() ?? describeTurn(this.session);
    return { text, isButton: label !== undefined, back: this.backButton()?.label };
  }

  get marks(): Marks {
    if (!this.isChoosing) return { hints: [] };
    const { choices, held } = this.picker;
    const { side } = this.session.game;
    return {
      hints: choices,
      cursor: this.showsCursor ? this.cursor : undefined,
      held: held === undefined ? undefined : { side, place: held, point: this.touch?.point },
    };
  }

  key(key: Exclude<Key, 'menu'>, isTouch = false): void {
    this.showsCursor = !isTouch;
    if (key === 'back') return this.backButton()?.press();
    const { cursor, session, picker } = this;
    if (!this.isChoosing || cursor === undefined) {
      if (key === 'fire') this.button()?.press();
    } else if (key !== 'fire') {
      this.cursor = moveCursor(this.table.layout, session.game.side, picker.choices, cursor, key);
    } else if (!isTouch) {
      this.choose(cursor);
    }
  }

  press(x: number, y: number): void {
    this.showsCursor = false;
    const { picker, table } = this;
    const { side, phase } = this.session.game;
    const point = table.pointAt(x, y);
    if (!this.isChoosing) {
      // A stray touch must not end a turn, which cannot be taken back.
      if (phase !== 'moving' || this.isOnDice(point)) this.button()?.press();
      return;
    }

    const place = table.layout.nearest(side, [...picker.choices, ...picker.sources], point);
    if (place === undefined) return this.putBack();
    if (!picker.routes.has(place)) this.touch = { start: point, wasHeld: place === picker.held };
    this.choose(place);
  }

  drag(x: number, y: number): void {
    const { touch, table } = this;
    if (touch === undefined) return;
    const isFar = distance(touch.start, table.pointAt(x, y)) > table.layout.size / 2;
    if (isFar || touch.point !== undefined) touch.point = table.pointAt(x, y, true);
  }

  release(x: number, y: number): void {
    const { touch, table, picker } = this;
    this.touch = undefined;
    if (touch === undefined || picker.held === undefined) return;
    if (touch.point === undefined) return touch.wasHeld ? this.putBack() : undefined;

    const places = [picker.held, ...picker.choices];
    const place = table.layout.nearest(this.session.game.side, places, table.pointAt(x, y));
    if (place === undefined) this.putBack();
    else this.choose(place);
  }

  private get canAct(): boolean {
    return this.session.isLocalTurn && !this.table.dice.isMoving;
  }

  private get isChoosing(): boolean {
    return this.canAct && this.picker.sources.length > 0;
  }

  /** Puts the checker in hand on a place, or else picks one up from it. */
  private choose(place: number): void {
    const route = this.picker.routes.get(place);
    if (route === undefined) {
      this.picker.pickUp(place);
      this.cursor = this.picker.choices[0];
      return;
    }
    this.cursor = this.picker.held;
    for (const move of route) this.session.perform({ type: 'move', ...move });
  }

  private putBack(): void {
    if (this.picker.canPutBack) this.cursor = this.picker.held;
    this.picker.putBack();
  }

  private isOnDice(point: Point): boolean {
    const { layout } = this.table;
    const dice = layout.dieSpot(this.session.game.side, 0, 1);
    return distance(point, dice) < DICE_REACH * layout.size;
  }

  private describeChoice(): string | undefined {
    if (this.table.dice.isMoving) return '';
    if (!this.isChoosing) return undefined;
    return this.picker.held === undefined ? 'Pick a checker' : 'Pick a point';
  }

  private button(): Button | undefined {
    const { session } = this;
    const { game } = session;
    if (game.phase === 'over' && !this.table.isMoving) return this.buttonFor('Next game', 'next');
    if (game.phase === 'over' || !this.canAct) return undefined;
    if (game.phase === 'moving') {
      return canEndTurn(game) && !mustPass(game) ? this.buttonFor('Done', 'end') : undefined;
    }
    const openingLabel = game.roll === undefined ? 'Roll to start' : 'A tie: roll again';
    return { label: game.phase === 'opening' ? openingLabel : 'Roll', press: () => session.roll() };
  }

  private backButton(): Button | undefined {
    if (!this.canAct) return undefined;
    if (this.picker.canPutBack) return { label: 'Cancel', press: () => this.putBack() };
    return this.session.game.beforeMove && this.buttonFor('Undo', 'undo');
  }

  private buttonFor(label: string, type: 'undo' | 'end' | 'next'): Button {
    return { label, press: () => this.session.perform({ type }) };
  }
}

interface Button {
  readonly label: string;
  readonly press: () => void;
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
