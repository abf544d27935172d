export const WHITE = 0;
export const BLACK = 1;
export type Side = typeof WHITE | typeof BLACK;
export const SIDES = [WHITE, BLACK] as const;

/** Each side numbers the points its own way, and moves from 24 down to 1, and then off. */
export const OFF = 0;
export const BAR = 25;
export const HOME_POINTS = 6;
export const CHECKERS_PER_SIDE = 15;

/** How many checkers one side has in each place, from `OFF` to `BAR`. */
export type Checkers = readonly number[];
export type Position = readonly [white: Checkers, black: Checkers];

/** `{ 6: 5, 8: 3 }` is five checkers on the 6-point and three on the 8-point. The rest are off. */
export function checkersAt(places: Readonly<Record<number, number>>): Checkers {
  const checkers = Array.from({ length: BAR + 1 }, (_, place) => places[place] ?? 0);
  checkers[OFF] = CHECKERS_PER_SIDE - checkers.reduce((sum, count) => sum + count);
  return checkers;
}

const STARTING_CHECKERS = checkersAt({ 24: 2, 13: 5, 8: 3, 6: 5 });
export const STARTING_POSITION: Position = [STARTING_CHECKERS, STARTING_CHECKERS];

export function opponentOf(side: Side): Side {
  return side === WHITE ? BLACK : WHITE;
}

/** The number that the other side gives to a point. */
export function mirrored(point: number): number {
  return BAR - point;
}

/** The place of the checker that has the longest way to go. */
export function rearmost(checkers: Checkers): number {
  let place = BAR;
  while (place > OFF && checkers[place] === 0) place--;
  return place;
}

/** The sum of the dice that it takes to bear every checker off. */
export function pipCount(checkers: Checkers): number {
  return checkers.reduce((sum, count, place) => sum + count * place, 0);
}

export function hasFinished(checkers: Checkers): boolean {
  return checkers[OFF] === CHECKERS_PER_SIDE;
}

/** What a finished game is worth to its winner: 1, 2 for a gammon, or 3 for a backgammon. */
export function pointsWonFrom(loser: Checkers): 1 | 2 | 3 {
  if (loser[OFF]! > 0) return 1;
  return mirrored(rearmost(loser)) <= HOME_POINTS ? 3 : 2;
}
