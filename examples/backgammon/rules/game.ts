import { applyMove, diceOf, legalMoves, type Move, type Roll, withoutDie } from './moves.ts';
import {
  BLACK,
  hasFinished,
  opponentOf,
  type Position,
  type Side,
  STARTING_POSITION,
  WHITE,
} from './position.ts';

/** A game is never changed: each action gives a new one. */
export interface Game {
  readonly phase: 'opening' | 'rolling' | 'moving' | 'over';
  readonly position: Position;
  /** Whose turn it is, or who has won. White throws both dice of the opening roll. */
  readonly side: Side;
  /** The dice on the table. In an opening roll the first is White's, and the second Black's. */
  readonly roll?: Roll;
  readonly isOpeningRoll: boolean;
  readonly diceLeft: readonly number[];
  /** The game before the last move, until the turn ends. */
  readonly beforeMove?: Game;
}

export type Action =
  | { readonly type: 'roll'; readonly roll: Roll }
  | ({ readonly type: 'move' } & Move)
  | { readonly type: 'undo' | 'end' | 'next' };

export class RuleError extends Error {}

export const NEW_GAME: Game = {
  phase: 'opening',
  position: STARTING_POSITION,
  side: WHITE,
  isOpeningRoll: true,
  diceLeft: [],
};

export function rollDice(random: { nextInt(bound: number): number }): Action {
  return { type: 'roll', roll: [1 + random.nextInt(6), 1 + random.nextInt(6)] };
}

export function movesOf({ position, side, diceLeft }: Game): Move[] {
  return legalMoves(position, side, diceLeft);
}

export function canEndTurn(game: Game): boolean {
  return game.phase === 'moving' && movesOf(game).length === 0;
}

/** Whether the roll cannot be played at all. */
export function mustPass(game: Game): boolean {
  return game.beforeMove === undefined && canEndTurn(game);
}

/** The game after an action. Throws a `RuleError` if the rules forbid it. */
export function act(game: Game, action: Action): Game {
  switch (action.type) {
    case 'roll':
      return afterRoll(game, action.roll);
    case 'move':
      return afterMove(game, action);
    case 'undo':
      check(game.beforeMove !== undefined, 'There is no move to take back.');
      return game.beforeMove;
    case 'end':
      check(canEndTurn(game), 'The turn is not over.');
      return betweenTurns('rolling', game.position, opponentOf(game.side));
    case 'next':
      check(game.phase === 'over', 'The game is not over.');
      return NEW_GAME;
  }
}

function afterRoll(game: Game, roll: Roll): Game {
  const moving: Game = { ...game, phase: 'moving', roll, diceLeft: diceOf(roll) };
  if (game.phase === 'rolling') return moving;
  check(game.phase === 'opening', 'It is not the time to roll.');
  const [white, black] = roll;
  if (white === black) return { ...game, roll };
  return { ...moving, side: white > black ? WHITE : BLACK };
}

function afterMove(game: Game, move: Move): Game {
  const isLegal = movesOf(game).some(({ from, die }) => from === move.from && die === move.die);
  check(isLegal, `A ${move.die} cannot be played from ${move.from}.`);
  const position = applyMove(game.position, game.side, move);
  if (hasFinished(position[game.side])) return betweenTurns('over', position, game.side);
  return { ...game, position, diceLeft: withoutDie(game.diceLeft, move.die), beforeMove: game };
}

function betweenTurns(phase: Game['phase'], position: Position, side: Side): Game {
  return { phase, position, side, isOpeningRoll: false, diceLeft: [] };
}

function check(condition: boolean, message: string): asserts condition {
  if (!condition) throw new RuleError(message);
}
