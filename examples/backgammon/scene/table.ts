import type { Graphics } from 'midlet-gl';
import { type Game, NEW_GAME } from '../rules/game.ts';
import { BAR, OFF, type Side, SIDES } from '../rules/position.ts';
import { overlayAppearance } from './appearances.ts';
import { Board } from './board.ts';
import { Brush } from './brush.ts';
import { Checkers, type Held, HELD_HEIGHT } from './checkers.ts';
import { Context3D } from './context-3d.ts';
import { Dice } from './dice.ts';
import { type Layout, type Point, ROW_LENGTH, type Spot } from './layout.ts';
import { PIECE_THICKNESS } from './shapes.ts';
import { createRing } from './textures.ts';

const HINT_COLOR = 0x70f0ff;
const CURSOR_COLOR = 0xffd820;

/** What to point out to the player whose turn it is. */
export interface Marks {
  /** Checkers that can move, or, while one is held, where it can go. */
  readonly hints: readonly number[];
  readonly cursor?: number;
  readonly held?: Held;
}

export interface Pile extends Point {
  readonly side: Side;
  readonly count: number;
}

/** Everything that is drawn in 3D. */
export class Table {
  layout: Layout;
  readonly dice = new Dice();
  private readonly context = Context3D.getInstance();
  private readonly brush = new Brush();
  private readonly hintRing = overlayAppearance(createRing(HINT_COLOR));
  private readonly cursorRing = overlayAppearance(createRing(CURSOR_COLOR));
  private readonly checkers: Checkers;
  private board: Board;
  private game = NEW_GAME;

  constructor(layout: Layout) {
    this.layout = layout;
    this.board = new Board(layout);
    this.checkers = new Checkers(layout, this.game.position);
  }

  get isMoving(): boolean {
    return this.checkers.isMoving || this.dice.isMoving;
  }

  setLayout(layout: Layout): void {
    this.layout = layout;
    this.board = new Board(layout);
    this.checkers.setLayout(layout);
  }

  /** Checkers that are elsewhere in this game take `duration` to get there. */
  show(game: Game, duration: number): void {
    this.game = game;
    this.checkers.moveTo(game.position, duration);
  }

  /** What is under a pixel of the screen: on the table, or at the height of a held checker. */
  pointAt(screenX: number, screenY: number, isHeld = false): Point {
    const z = isHeld ? HELD_HEIGHT * this.layout.size : 0;
    const { context } = this;
    return { x: context.to3DCoordinateX(screenX, z), y: context.to3DCoordinateY(screenY, z) };
  }

  /** The pixel where a checker would land in a place. */
  landingPixel(place: number): Point {
    return this.pixelOf(this.landingSpot(this.game.side, place));
  }

  /** The stacks that are too tall to count at a glance, with the pixel on top of each. */
  piles(): Pile[] {
    return SIDES.flatMap((side) =>
      this.game.position[side].flatMap((_, place) => {
        const resting = this.checkers.restingIn(side, place);
        if (place === OFF || resting <= ROW_LENGTH) return [];
        return { side, count: resting, ...this.pixelOf(this.faceSpot(side, place, resting - 1)) };
      }),
    );
  }

  paint(g: Graphics, { hints, cursor, held }: Marks): void {
    const { brush, layout, game } = this;
    const marked = cursor === undefined ? hints : [...new Set([...hints, cursor])];
    this.checkers.hold(held);
    brush.paint(g, () => {
      this.board.draw(brush);
      for (const place of marked) {
        const isCursor = place === cursor;
        if (place === BAR || (held === undefined && !isCursor)) continue;
        this.board.highlight(brush, game.side, place, isCursor ? CURSOR_COLOR : HINT_COLOR);
      }
      this.checkers.draw(brush);
      this.dice.draw(brush, layout);
      for (const place of marked) {
        const spot = held
          ? this.landingSpot(game.side, place)
          : this.checkers.topOf(game.side, place);
        brush.drawDecal(place === cursor ? this.cursorRing : this.hintRing, spot, 2 * layout.size);
      }
    });
  }

  private landingSpot(side: Side, place: number): Spot {
    const count = this.game.position[side][place]!;
    return this.faceSpot(side, place, place === OFF ? count + 1 : count);
  }

  private faceSpot(side: Side, place: number, index: number): Spot {
    const spot = this.layout.checkerSpot(side, place, index);
    return { ...spot, z: spot.z + PIECE_THICKNESS * this.layout.size };
  }

  private pixelOf({ x, y, z }: Spot): Point {
    const { context } = this;
    return { x: context.toScreenCoordinateX(x, z), y: context.toScreenCoordinateY(y, z) };
  }
}
