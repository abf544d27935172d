import type { Game } from '../rules/game.ts';
import { legalPlays, type Move } from '../rules/moves.ts';
import { opponentOf } from '../rules/position.ts';
import { evaluate } from './evaluate.ts';

/** By how many pips the computer may misjudge a position, at each level. */
const MISJUDGEMENT = { Casual: 45, Strong: 0 } as const;
export type Level = keyof typeof MISJUDGEMENT;

/** The moves for the dice that are left: those that lead to the position that looks best. */
export function chooseMoves(
  { position, side, diceLeft }: Game,
  level: Level,
  random: { nextDouble(): number },
): readonly Move[] {
  let best: readonly Move[] = [];
  let bestValue = -Infinity;
  for (const play of legalPlays(position, side, diceLeft)) {
    const error = random.nextDouble() * MISJUDGEMENT[level];
    const value = evaluate(play.position[side], play.position[opponentOf(side)]) + error;
    if (value > bestValue) {
      best = play.moves;
      bestValue = value;
    }
  }
  return best;
}
