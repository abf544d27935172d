// The whole app on a phone without 3D, followed through its saves and its sounds.
import { describe, expect, it } from 'vitest';
import { launchClass } from '../../src/api/launch/launch.ts';
import { RmsFacade } from '../../src/api/rms/index.ts';
import { TestUser } from '../../src/testing/test-user.ts';
import { Backgammon } from './backgammon.ts';
import { scoreOf } from './rules/match.ts';
import { parseMatch } from './rules/notation.ts';
import { WHITE } from './rules/position.ts';

const COMPUTER_MATCH = 2;

async function start(saves = {}) {
  const clips = [];
  const ignore = () => {};
  const play = (_, { clip }) => clips.push(clip);
  const audio = { play, prepare: ignore, setGain: ignore, stop: ignore, stopAll: ignore };
  const user = new TestUser({ seed: 1, frameInterval: 200, host: { audio } });
  RmsFacade.init(32);
  for (const [key, text] of Object.entries(saves)) RmsFacade.setString(Number(key), text);
  launchClass(user.device, Backgammon);
  await user.wait();
  return { user, clips };
}

const savedMatch = () => parseMatch(RmsFacade.getString(COMPUTER_MATCH));

describe('Backgammon', () => {
  it('can be played to the end against the computer with the fire key alone', async () => {
    const { user, clips } = await start();
    await user.press('FIRE');
    for (let presses = 0; presses < 2000 && savedMatch().game.phase !== 'over'; presses++) {
      await user.press('FIRE');
      await user.wait(1000);
    }
    expect(savedMatch().game.phase).toBe('over');
    const score = scoreOf(savedMatch());
    expect(Math.max(...score)).toBeGreaterThan(0);
    expect(new Set(clips).size, 'dice, checkers, hits and the end').toBeGreaterThanOrEqual(4);

    await user.wait(1000);
    await user.press('FIRE');
    expect(savedMatch()).toMatchObject({ actions: [], earlierScore: score });
    expect(user.heard.uncaught).toEqual([]);
  });

  it('is silent when sound is off', async () => {
    const { user, clips } = await start({ 12: 'Off' });
    await user.press('FIRE', 'FIRE');
    await user.wait(2000);
    expect(savedMatch().actions).not.toEqual([]);
    expect(clips).toEqual([]);
  });

  it('keeps the computer waiting while the menu is open', async () => {
    const { user } = await start({ [COMPUTER_MATCH]: 'score 0 0,roll 1 3' });
    await user.press('SOFT1');
    await user.wait(5000);
    expect(savedMatch().actions).toHaveLength(1);
    await user.press('SOFT2');
    await user.wait(5000);
    expect(savedMatch().game).toMatchObject({ phase: 'rolling', side: WHITE });
  });

  it('starts afresh from a damaged save, and says why', async () => {
    const { user } = await start({ [COMPUTER_MATCH]: 'score 0 0,roll 3 1,move 7 3' });
    await user.press('FIRE');
    expect(user.heard.out).toContain('A 3 cannot be played from 7.');
    expect(savedMatch().actions).toEqual([]);
  });
});
