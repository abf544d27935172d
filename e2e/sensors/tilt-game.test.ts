import { expect, it } from 'vitest';
import { Game } from '../../examples/tilt/game.ts';
import type { Level, Point } from '../../examples/tilt/levels.ts';
import { createTestPhone } from '../../src/testing/test-phone.ts';

/** The centre of the next cell on a shortest way to a target, past walls and holes. */
function nextStep(level: Level, from: Point, targets: Point[]): Point {
  const cellOf = ({ x, y }: Point) => `${Math.floor(x)},${Math.floor(y)}`;
  const seen = new Set([...level.find('#'), ...level.find('O'), ...targets].map(cellOf));
  const queue = targets.map((target) => ({ at: target, next: target }));
  for (const { at, next } of queue) {
    if (cellOf(at) === cellOf(from)) return next;
    for (const [dx, dy] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ] as const) {
      const beside = { x: at.x + dx, y: at.y + dy };
      if (!seen.has(cellOf(beside))) queue.push({ at: beside, next: at });
      seen.add(cellOf(beside));
    }
  }
  throw new Error('There is no way.');
}

it('a steady hand can win every level of examples/tilt without a fall', () => {
  createTestPhone();
  const game = new Game();
  game.start();
  let last: Point = game.marble;
  while (game.isUnderWay && game.phase !== 'falling' && game.seconds < 300) {
    const { x, y } = game.marble;
    const aim = nextStep(
      game.level,
      { x, y },
      game.gems.length > 0 ? game.gems : game.level.find('G'),
    );
    const lean = (distance: number, moved: number) =>
      Math.max(-0.3, Math.min(0.3, distance * 0.4 - moved * 8));
    game.advance({ x: lean(aim.x - x, x - last.x), y: lean(aim.y - y, y - last.y) }, 0.016);
    last = { x, y };
  }
  expect(game.phase).toBe('won');
  expect(game.bestSeconds).toBe(game.seconds);
});
