import { Transform } from 'midlet-gl/m3g';
import { type Game, NEW_GAME } from '../rules/game.ts';
import { diceOf, withoutDie } from '../rules/moves.ts';
import { SIDES, WHITE } from '../rules/position.ts';
import type { Brush } from './brush.ts';
import type { Layout } from './layout.ts';
import { Motion } from './motion.ts';
import { DIE_FACES } from './shapes.ts';

// In widths of a checker.
const DIE_SIZE = 1.2;
const PLAYED_DIE_SIZE = 0.7;
const THROW_HEIGHT = 3.5;
const THROW_LENGTH = 5;

const BOUNCES = 2.5;
const SPIN_DEGREES = 800;
/** How crooked each die comes to rest. */
const REST_DEGREES = [7, -9, 4, -5];

/** The dice of a game. They tumble in from the thrower's edge, and shrink once they are played. */
export class Dice {
  private tumble = new Motion(0);
  private game = NEW_GAME;

  get isMoving(): boolean {
    return !this.tumble.isOver;
  }

  throw(duration: number): void {
    this.tumble = new Motion(duration);
  }

  show(game: Game): void {
    this.game = game;
  }

  draw(brush: Brush, layout: Layout): void {
    const { game } = this;
    const { roll, isOpeningRoll } = game;
    if (roll === undefined) return;
    const values = isOpeningRoll ? roll : diceOf(roll);
    const unsettled = (1 - this.tumble.progress) ** 2;
    const bounce = Math.abs(Math.cos(this.tumble.progress * BOUNCES * Math.PI));
    let unplayed = game.phase === 'moving' ? game.diceLeft : values;

    values.forEach((value, index) => {
      const isPlayed = !unplayed.includes(value);
      if (!isPlayed) unplayed = withoutDie(unplayed, value);
      // The outer two of a double appear when the thrown two have landed.
      if (values.length > 2 && index % 3 === 0 && this.isMoving) return;

      const side = isOpeningRoll ? SIDES[index]! : game.side;
      const size = layout.size * (isPlayed ? PLAYED_DIE_SIZE : DIE_SIZE);
      const rest = isOpeningRoll
        ? layout.dieSpot(side, 0, 1)
        : layout.dieSpot(side, index, values.length);
      const distance = (side === layout.viewer ? 1 : -1) * THROW_LENGTH * layout.size * unsettled;
      const centre = {
        x: rest.x + (layout.isPortrait ? distance : 0),
        y: rest.y - (layout.isPortrait ? 0 : distance),
        z: size / 2 + THROW_HEIGHT * layout.size * unsettled * bounce,
      };
      brush.drawShadow(centre, size * 1.2, 0);
      brush.drawDie(side === WHITE, centre, size, orientation(value, index, unsettled));
    });
  }
}

/** Works backwards from the face that must end on top. */
function orientation(value: number, index: number, unsettled: number): Transform {
  const [right, up, out] = DIE_FACES[value - 1]!;
  const faceUp = new Transform();
  faceUp.set([...right, 0, ...up, 0, ...out, 0, 0, 0, 0, 1]);

  const turn = new Transform();
  turn.postRotate(SPIN_DEGREES * unsettled, 1, index % 2 === 0 ? 0.8 : -1.2, 0.4);
  turn.postRotate(REST_DEGREES[index]!, 0, 0, 1);
  turn.postMultiply(faceUp);
  return turn;
}
