import type { Side } from '../rules/position.ts';
import type { Layout } from '../scene/layout.ts';

const DIRECTIONS = {
  up: { x: 0, y: 1 },
  down: { x: 0, y: -1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
} as const;

export type Arrow = keyof typeof DIRECTIONS;

/**
 * Where an arrow key takes the cursor, among some places. Along the board it visits those of one
 * edge and then those of the other, so one key reaches them all. Across, it changes edge.
 */
export function moveCursor(
  layout: Layout,
  side: Side,
  places: readonly number[],
  cursor: number,
  arrow: Arrow,
): number {
  const { x, y } = DIRECTIONS[arrow];
  const here = layout.laneOf(side, cursor);
  const edgeOf = (place: number): number => layout.laneOf(side, place).edge;
  if (layout.isPortrait ? x !== 0 : y !== 0) {
    const gap = (place: number): number => Math.abs(layout.laneOf(side, place).along - here.along);
    const opposite = places.filter((place) => edgeOf(place) !== here.edge);
    return opposite.sort((a, b) => gap(a) - gap(b))[0] ?? cursor;
  }

  const headway = (place: number): number => {
    const centre = layout.centreOf(side, place);
    return centre.x * x + centre.y * y;
  };
  const tour = places.toSorted((a, b) => edgeOf(a) - edgeOf(b) || headway(a) - headway(b));
  return tour[(tour.indexOf(cursor) + 1) % tour.length]!;
}
