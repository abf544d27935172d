import { describe, expect, it } from 'vitest';
import { DEFAULT_CONTROLS } from './controls.ts';
import { arrowsTowards, withDiagonals } from './directions.ts';
import { keysOfGamepad } from './gamepad.ts';
import { HeldKeys } from './held-keys.ts';

describe('directions', () => {
  it.each([
    [0, -1, 'UP'],
    [1, 0.5, 'RIGHT'],
    [-1, -1, 'NUM1'],
    [1, -1, 'NUM3'],
    [-1, 0.7, 'NUM7'],
    [0.7, 1, 'NUM9'],
  ])('takes (%d, %d) as %s', (x, y, key) => {
    expect(withDiagonals(arrowsTowards(x, y), 'digits')).toEqual([key]);
  });

  it('leaves two arrows as they are, if asked', () => {
    expect(withDiagonals(['UP', 'LEFT'], 'arrows')).toEqual(['UP', 'LEFT']);
  });
});

describe('keysOfGamepad', () => {
  const gamepad = (axes: number[], ...held: number[]) => ({
    axes,
    buttons: Array.from({ length: 16 }, (_, index) => {
      const pressed = held.includes(index);
      return { pressed, touched: pressed, value: Number(pressed) };
    }),
  });

  it('ignores a stick that rests off centre', () => {
    expect(keysOfGamepad(gamepad([0.2, -0.2]), DEFAULT_CONTROLS)).toEqual([]);
  });

  it('turns two directions into a diagonal, and keeps other buttons', () => {
    expect(keysOfGamepad(gamepad([], 0, 12, 15), DEFAULT_CONTROLS)).toEqual(['FIRE', 'NUM3']);
  });
});

describe('HeldKeys', () => {
  it('keeps a key down until the last source lets go', () => {
    const changes: string[] = [];
    const keys = new HeldKeys((key, down) => changes.push(`${down ? '+' : '-'}${key}`));
    keys.hold('finger', ['FIRE']);
    keys.hold('keyboard', ['FIRE', 'UP']);
    keys.hold('keyboard', []);
    keys.hold('finger', ['NUM5']);
    keys.releaseAll();

    expect(changes).toEqual(['+FIRE', '+UP', '-UP', '-FIRE', '+NUM5', '-NUM5']);
  });
});
