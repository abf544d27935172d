import { describe, expect, it } from 'vitest';
import { PROFILES } from '../../device/profiles/index.ts';
import { TestUser } from '../../testing/test-user.ts';
import { GameCanvas } from './index.ts';

class Game extends GameCanvas {
  readonly kept = this.getGraphics();

  constructor() {
    super(true);
  }

  fill(color, graphics = this.getGraphics()) {
    graphics.setColor(color);
    graphics.fillRect(0, 0, this.getWidth(), this.getHeight());
    this.flushGraphics();
  }
}

async function show(options?) {
  const user = new TestUser(options);
  const game = new Game();
  await user.show(game);
  return { user, game };
}

describe('a GameCanvas on a phone that is turned', () => {
  it('keeps its picture', async () => {
    const { user, game } = await show();
    game.fill(0xff0000);
    user.input.resize({ width: 320, height: 240 });
    await user.wait();
    expect([user.colorAt(239, 239), user.colorAt(240, 0)]).toEqual([0xff0000, 0xffffff]);
  });

  it('draws on the whole screen with the Graphics that it took at the start', async () => {
    const { user, game } = await show();
    for (let frame = 0; frame < 20; frame++) game.fill(0xff0000);
    game.sizeChanged = () => game.fill(0x00ff00, game.kept);
    user.input.resize({ width: 320, height: 240 });
    await user.wait();
    expect(user.colorAt(319, 239)).toBe(0x00ff00);
  });
});

it.each(PROFILES)('has the same bit for each key on $name', async (profile) => {
  const { user, game } = await show({ profile });
  const bits = [];
  for (const key of ['UP', 'LEFT', 'RIGHT', 'DOWN', 'FIRE'] as const) {
    await user.press(key);
    bits.push(game.getKeyStates());
  }
  expect(bits).toEqual([2, 4, 32, 64, 256]);
});
