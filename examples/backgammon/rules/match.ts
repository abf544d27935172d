import { act, type Action, type Game, NEW_GAME } from './game.ts';
import { opponentOf, pointsWonFrom, WHITE } from './position.ts';

export type Score = readonly [white: number, black: number];

/** One game after another, with a running score. */
export interface Match {
  readonly game: Game;
  /** All that has led to `game`, from its opening roll. */
  readonly actions: readonly Action[];
  readonly earlierScore: Score;
}

export function newMatch(earlierScore: Score = [0, 0]): Match {
  return { game: NEW_GAME, actions: [], earlierScore };
}

export function advance(match: Match, action: Action): Match {
  const game = act(match.game, action);
  if (action.type === 'next') return newMatch(scoreOf(match));
  // An undo leaves no trace, so the record grows only as the game does.
  const actions = action.type === 'undo' ? match.actions.slice(0, -1) : [...match.actions, action];
  return { ...match, game, actions };
}

/** What the game is worth to its winner, or 0 while it goes on. */
export function pointsWon({ phase, position, side }: Game): number {
  return phase === 'over' ? pointsWonFrom(position[opponentOf(side)]) : 0;
}

export function scoreOf({ game, earlierScore: [white, black] }: Match): Score {
  const points = pointsWon(game);
  return game.side === WHITE ? [white + points, black] : [white, black + points];
}
