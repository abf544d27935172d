import { describe, expect, it } from 'vitest';
import { mustPass, NEW_GAME, RuleError } from './game.ts';
import { advance, newMatch, scoreOf } from './match.ts';
import { formatMatch, parseMatch } from './notation.ts';
import { BAR, BLACK, checkersAt, WHITE } from './position.ts';

const after = (actions) => parseMatch(`score 0 0,${actions}`).game;

describe('a game', () => {
  it('is begun by the higher die, with both dice of the opening roll', () => {
    expect(after('roll 5 2')).toMatchObject({ side: WHITE, diceLeft: [5, 2] });
    expect(after('roll 2 5')).toMatchObject({ side: BLACK, diceLeft: [2, 5] });
  });

  it('repeats an opening roll that is a tie', () => {
    expect(after('roll 4 4').phase).toBe('opening');
    expect(after('roll 4 4,roll 1 2').side).toBe(BLACK);
  });

  it('gives four moves for a double', () => {
    const game = after('roll 3 1,move 8 3,move 6 1,end,roll 2 2');
    expect(game).toMatchObject({ side: BLACK, diceLeft: [2, 2, 2, 2] });
  });

  it('takes moves back, and the checkers that they hit', () => {
    const rolled = 'roll 2 1,move 6 2,move 6 1,end,roll 4 3';
    const hit = `${rolled},move 24 4,move 24 3`;
    expect(after(hit).position[WHITE][BAR]).toBe(2);
    expect(after(`${hit},undo,undo`)).toEqual(after(rolled));
  });

  it('passes only when no die can be played', () => {
    const position = [checkersAt({ [BAR]: 1 }), checkersAt({ 6: 2 })];
    expect(mustPass({ ...NEW_GAME, phase: 'moving', position, diceLeft: [6, 6, 6, 6] })).toBe(true);
    expect(mustPass(after('roll 3 1,move 8 3,move 6 1'))).toBe(false);
  });

  it.each([
    'move 8 3',
    'roll 3 1,roll 3 1',
    'roll 3 1,move 7 3',
    'roll 3 1,move 8 3,end',
    'roll 3 1,move 8 3,move 6 1,end,undo',
    'next',
    'roll 7 1',
    'resign',
  ])('refuses %s', (actions) => {
    expect(() => after(actions)).toThrow(RuleError);
  });
});

describe('the score', () => {
  it.each([
    ['1 when the loser has borne a checker off', { 24: 14 }, 1],
    ['2 for a gammon', { 18: 15 }, 2],
    ["3 when a checker is still in the winner's home", { 19: 1, 6: 14 }, 3],
    ['3 when a checker is still on the bar', { [BAR]: 1, 6: 14 }, 3],
  ])('rises by %s', (_, loser, points) => {
    const position = [checkersAt(loser), checkersAt({ 2: 1 })];
    const game = { ...NEW_GAME, phase: 'moving', side: BLACK, position, diceLeft: [2, 1] };
    const won = advance({ ...newMatch([4, 10]), game }, { type: 'move', from: 2, die: 2 });
    expect(scoreOf(won)).toEqual([4, 10 + points]);
    expect(advance(won, { type: 'next' })).toEqual(newMatch([4, 10 + points]));
  });
});

describe('a match as text', () => {
  it('holds the score and every action that was not taken back', () => {
    const match = parseMatch('score 2 1,roll 3 1,move 24 3,undo,move 8 3');
    expect(formatMatch(match)).toBe('score 2 1,roll 3 1,move 8 3');
  });
});
