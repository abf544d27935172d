import { describe, expect, it } from 'vitest';
import { Random } from '../../../src/api/util/random.ts';
import { act, NEW_GAME, rollDice } from '../rules/game.ts';
import { applyMove, destinationOf, diceOf, legalPlays } from '../rules/moves.ts';
import { checkersAt, hasFinished, opponentOf, SIDES } from '../rules/position.ts';
import { chooseMoves } from './computer.ts';
import { chanceOfHit } from './evaluate.ts';

const computer = (level) => (game, random) => chooseMoves(game, level, random);

function randomPlayer({ position, side, diceLeft }, random) {
  const plays = legalPlays(position, side, diceLeft);
  return plays[random.nextInt(plays.length)].moves;
}

/** How many games the first player wins. It has White and Black in turn. */
function countWins(first, second, games) {
  const random = new Random(2008);
  let wins = 0;
  for (let index = 0; index < games; index++) {
    const firstSide = SIDES[index % 2];
    let game = NEW_GAME;
    while (game.phase === 'opening') game = act(game, rollDice(random));
    for (;;) {
      const { side } = game;
      const moves = (side === firstSide ? first : second)(game, random);
      const position = moves.reduce((now, move) => applyMove(now, side, move), game.position);
      if (hasFinished(position[side])) break;
      game = { ...game, position, side: opponentOf(side), diceLeft: diceOf(rollDice(random).roll) };
    }
    if (game.side === firstSide) wins++;
  }
  return wins;
}

describe('the computer', () => {
  it('beats a random player in at least 95% of 1,000 seeded games', () => {
    const wins = countWins(computer('Strong'), randomPlayer, 1000);
    expect(wins).toBeGreaterThanOrEqual(950);
  });

  it('is weaker at the casual level', () => {
    const wins = countWins(computer('Strong'), computer('Casual'), 100);
    expect(wins).toBeGreaterThan(60);
  });

  it.each([
    [[3, 1], '6/5 8/5'],
    [[4, 2], '6/4 8/4'],
    [[6, 1], '13/7 8/7'],
    [[5, 3], '6/3 8/3'],
    [[6, 5], '18/13 24/18'],
  ])('opens %j as the books do, with %s', (roll, expected) => {
    const moves = chooseMoves(act(NEW_GAME, { type: 'roll', roll }), 'Strong', new Random(1));
    const written = moves.map((move) => `${move.from}/${destinationOf(move)}`);
    expect(written.sort().join(' ')).toBe(expected);
  });

  it('counts shots as the standard table does', () => {
    const shots = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((distance) =>
      Math.round(36 * chanceOfHit(1 + distance, checkersAt({ 24: 1 }))),
    );
    expect(shots).toEqual([11, 12, 14, 15, 15, 17, 6, 6, 5, 3, 2, 3]);
  });
});
