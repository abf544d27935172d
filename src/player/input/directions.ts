import type { KeyName } from '../../device/keys.ts';
import type { Diagonals } from './controls.ts';

const CORNERS = [
  ['UP', 'LEFT', 'NUM1'],
  ['UP', 'RIGHT', 'NUM3'],
  ['DOWN', 'LEFT', 'NUM7'],
  ['DOWN', 'RIGHT', 'NUM9'],
] as const;

/** Each arrow gets 60° and each diagonal 30°, since a thumb is seldom exact. */
const DIAGONAL_SLOPE = Math.tan(Math.PI / 6);

/** The arrows that a vector points along. `y` grows downwards. */
export function arrowsTowards(x: number, y: number): KeyName[] {
  const arrows: KeyName[] = [];
  if (Math.abs(y) > Math.abs(x) * DIAGONAL_SLOPE) arrows.push(y < 0 ? 'UP' : 'DOWN');
  if (Math.abs(x) > Math.abs(y) * DIAGONAL_SLOPE) arrows.push(x < 0 ? 'LEFT' : 'RIGHT');
  return arrows;
}

export function withDiagonals(keys: readonly KeyName[], diagonals: Diagonals): readonly KeyName[] {
  if (diagonals === 'arrows') return keys;
  for (const [vertical, horizontal, digit] of CORNERS) {
    if (keys.includes(vertical) && keys.includes(horizontal)) {
      return [...keys.filter((key) => key !== vertical && key !== horizontal), digit];
    }
  }
  return keys;
}
