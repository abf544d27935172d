import { describe, expect, it } from 'vitest';
import { createTestPhone } from '../../../src/testing/test-phone.ts';
import { NEW_GAME, RuleError } from '../rules/game.ts';
import { newMatch } from '../rules/match.ts';
import { BAR, BLACK, checkersAt, WHITE } from '../rules/position.ts';
import { Session } from './session.ts';

const SETTINGS = { level: 'Strong', speed: 'Normal' };

describe('Session', () => {
  it('passes for a player who cannot move, after time to see the dice', async () => {
    const { loop } = createTestPhone().device;
    const position = [checkersAt({ [BAR]: 1 }), checkersAt({ 6: 2, 5: 2 })];
    const game = { ...NEW_GAME, phase: 'rolling', position };
    const session = new Session('phone', WHITE, { ...newMatch(), game }, SETTINGS);
    session.resume();
    session.perform({ type: 'roll', roll: [6, 5] });
    await loop.runFor(2000);
    expect(session.game.side).toBe(WHITE);
    await loop.runFor(2000);
    expect(session.game).toMatchObject({ side: BLACK, phase: 'rolling' });
  });

  it("refuses the other tab's action in this tab's turn", () => {
    createTestPhone();
    const session = new Session('tabs', WHITE, newMatch(), SETTINGS);
    expect(() => session.receive({ type: 'roll', roll: [1, 6] })).toThrow(RuleError);
  });

  it('lets both tabs ask for the next game at once', () => {
    createTestPhone();
    const game = { ...NEW_GAME, phase: 'over', position: [checkersAt({}), checkersAt({ 1: 1 })] };
    const session = new Session('tabs', BLACK, { ...newMatch(), game }, SETTINGS);
    session.perform({ type: 'next' });
    session.receive({ type: 'next' });
    expect(session.match).toEqual(newMatch([1, 0]));
  });
});
