import { describe, expect, it } from 'vitest';
import recorded from './gnubg-counts.json';
import { applyMove, destinationOf, diceOf, legalMoves, legalPlays } from './moves.ts';
import { BAR, BLACK, checkersAt, pipCount, STARTING_POSITION, WHITE } from './position.ts';

const ROLLS = [1, 2, 3, 4, 5, 6].flatMap((high) =>
  Array.from({ length: high }, (_, low) => [high, low + 1]),
);

const countPlays = (position, side, roll) =>
  legalPlays(position, side, diceOf(roll)).filter(({ moves }) => moves.length > 0).length;

/** White's legal moves, as `from/to`. Each side's points are in its own numbers. */
function movesIn(white, black, dice) {
  const moves = legalMoves([checkersAt(white), checkersAt(black)], WHITE, dice);
  return moves.map((move) => `${move.from}/${destinationOf(move)}`).sort();
}

describe('the starting position', () => {
  it('is 167 pips from home', () => {
    expect(STARTING_POSITION.map(pipCount)).toEqual([167, 167]);
  });

  it('leads to 447 positions over the 21 rolls', () => {
    const counts = ROLLS.map((roll) => countPlays(STARTING_POSITION, WHITE, roll));
    expect(counts.reduce((sum, count) => sum + count)).toBe(447);
  });

  it.each([
    [[2, 1], 15],
    [[6, 5], 7],
    [[2, 2], 75],
    [[5, 5], 4],
  ])('has for %j %i plays', (roll, count) => {
    expect(countPlays(STARTING_POSITION, BLACK, roll)).toBe(count);
  });
});

describe('the move generator', () => {
  it('finds as many plays as GNU Backgammon, for every roll in random positions', () => {
    expect(recorded.positions.length).toBeGreaterThan(0);
    for (const { mover, opponent, plays } of recorded.positions) {
      const position = [mover, opponent].map((text) => text.split(' ').map(Number));
      const counts = (...args) => ROLLS.map((roll) => countPlays(...args, roll)).join(' ');
      expect(counts(position, WHITE), mover).toBe(plays);
      expect(counts(position.toReversed(), BLACK), mover).toBe(plays);
    }
  });
});

describe('a move', () => {
  it('cannot land on two enemy checkers', () => {
    expect(movesIn({ 13: 1, 10: 1 }, { 15: 2 }, [3])).toEqual(['10/7']);
  });

  it('sends a lone enemy checker to the bar', () => {
    const before = [checkersAt({ 13: 1 }), checkersAt({ 15: 1 })];
    expect(applyMove(before, WHITE, { from: 13, die: 3 })).toEqual([
      checkersAt({ 10: 1 }),
      checkersAt({ [BAR]: 1 }),
    ]);
  });

  it('must enter from the bar first', () => {
    expect(movesIn({ [BAR]: 1, 13: 2 }, { 6: 2 }, [6, 2])).toEqual(['25/23']);
    expect(movesIn({ [BAR]: 1, 13: 2 }, { 6: 2, 2: 2 }, [6, 2])).toEqual([]);
  });

  it('must leave the other die playable if any move does', () => {
    // The only 6 is from 23, after the 1 has gone there.
    expect(movesIn({ 24: 1, 4: 1 }, { 7: 2 }, [6, 1])).toEqual(['24/23']);
  });

  it('must be by the larger die when either can be played but not both', () => {
    expect(movesIn({ 24: 1 }, { 12: 2 }, [5, 6])).toEqual(['24/18']);
  });

  it('is by the smaller die when only that can be played', () => {
    expect(movesIn({ 24: 1 }, { 12: 2, 7: 2 }, [5, 6])).toEqual(['24/19']);
  });
});

describe('bearing off', () => {
  it('waits until every checker is home', () => {
    expect(movesIn({ 7: 1, 3: 1 }, { 1: 1 }, [3])).toEqual(['7/4']);
    expect(movesIn({ 6: 1, 3: 1 }, { 1: 1 }, [3])).toEqual(['3/0', '6/3']);
  });

  it('takes a die that is too large from the highest point alone', () => {
    expect(movesIn({ 4: 1, 2: 1 }, { 1: 1 }, [6])).toEqual(['4/0']);
    expect(movesIn({ 6: 1, 2: 1 }, { 1: 1 }, [5])).toEqual(['6/1']);
  });

  it('lets the last checker leave with one die', () => {
    expect(movesIn({ 3: 1 }, { 1: 1 }, [6, 1])).toEqual(['3/0', '3/2']);
  });
});
