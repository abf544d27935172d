import { describe, expect, it } from 'vitest';
import { Layout } from '../scene/layout.ts';
import { WHITE } from '../rules/position.ts';
import { moveCursor } from './cursor.ts';

const PLACES = [24, 13, 8, 6, 0];

describe.each([
  ['landscape', new Layout(320, 200, WHITE), 'right', 'up'],
  ['portrait', new Layout(240, 280, WHITE), 'down', 'left'],
])('the cursor in %s', (_, layout, towardsTray, across) => {
  it('reaches every place with one key', () => {
    let cursor = 8;
    const visited = PLACES.map(
      () => (cursor = moveCursor(layout, WHITE, PLACES, cursor, towardsTray)),
    );
    expect(visited).toEqual([6, 0, 13, 24, 8]);
  });

  it('crosses to the nearest place on the other edge', () => {
    expect(moveCursor(layout, WHITE, PLACES, 8, across)).toBe(13);
  });
});
