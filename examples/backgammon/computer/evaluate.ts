// How good a position is for the side that has just moved. Every term is in pips.
import { diceOf } from '../rules/moves.ts';
import {
  BAR,
  type Checkers,
  HOME_POINTS,
  mirrored,
  OFF,
  pipCount,
  rearmost,
} from '../rules/position.ts';

/** The worth of holding a point. The best ones block the way out of a home board. */
const POINT_VALUES: Readonly<Record<number, number>> = {
  1: 2,
  2: 4,
  3: 7,
  4: 10,
  5: 12,
  6: 12,
  7: 8,
  8: 6,
  9: 4,
  10: 3,
  11: 2,
  13: 2,
  18: 5,
  20: 8,
  21: 7,
  22: 4,
  23: 2,
  24: 1,
};
/** The worth of so many points in a row. Nothing gets past six. */
const PRIME_VALUES = [0, 0, 0, 2, 6, 13, 24];
/** The cost of a checker on the bar, by how many points are closed to it. */
const BAR_COSTS = [2, 4, 6, 10, 15, 23, 36];
const BORNE_OFF_VALUE = 4;
const STRAGGLER_COST = 4;
const BURIED_COST = 3;
const STACKED_COST = 0.7;
const USEFUL_STACK = 3;

/** For each of the 36 rolls, a bit for every distance that it can move one checker. */
const REACHES = Array.from({ length: 36 }, (_, index) => {
  const dice = diceOf([1 + (index % 6), 1 + Math.floor(index / 6)]);
  let reach = 0;
  let sum = 0;
  for (const die of dice) {
    sum += die;
    reach |= (1 << die) | (1 << sum);
  }
  return reach;
});

export function evaluate(own: Checkers, other: Checkers): number {
  const race = pipCount(other) - pipCount(own) + own[OFF]! * BORNE_OFF_VALUE;
  const hasContact = rearmost(own) > mirrored(rearmost(other));
  if (!hasContact) return race - pipsFromHome(own);
  const attack = other[BAR]! * barCost(own);
  return race + attack + structure(own) + blockade(own, other) - risk(own, other);
}

/** The chance that a roll lets some enemy checker reach a point, if nothing is in its way. */
export function chanceOfHit(point: number, other: Checkers): number {
  const target = mirrored(point);
  let distances = 0;
  for (let place = target + 1; place <= BAR; place++) {
    if (other[place]! > 0) distances |= 1 << (place - target);
  }
  let hits = 0;
  for (const reach of REACHES) if ((reach & distances) !== 0) hits++;
  return hits / REACHES.length;
}

function pipsFromHome(own: Checkers): number {
  return own.reduce((sum, count, place) => sum + count * Math.max(place - HOME_POINTS, 0), 0);
}

function barCost(blockers: Checkers): number {
  let closed = 0;
  for (let point = 1; point <= HOME_POINTS; point++) if (blockers[point]! >= 2) closed++;
  return BAR_COSTS[closed]!;
}

/** Points held, less checkers that are left behind, piled up or too deep to be of use. */
function structure(own: Checkers): number {
  let value = -(own[1]! + own[2]! / 2) * BURIED_COST;
  for (let place = 1; place <= BAR; place++) {
    const count = own[place]!;
    if (count >= 2) value += POINT_VALUES[place] ?? 0;
    if (mirrored(place) <= HOME_POINTS) value -= count * STRAGGLER_COST;
    value -= Math.max(count - USEFUL_STACK, 0) * STACKED_COST;
  }
  return value;
}

/** The longest row of points that the rearmost enemy has yet to pass. */
function blockade(own: Checkers, other: Checkers): number {
  let longest = 0;
  let run = 0;
  for (let point = mirrored(rearmost(other)) + 1; point < BAR; point++) {
    run = own[point]! >= 2 ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return PRIME_VALUES[Math.min(longest, PRIME_VALUES.length - 1)]!;
}

/** What the lone checkers can expect to lose in the next turn. */
function risk(own: Checkers, other: Checkers): number {
  const entryCost = barCost(other) + STRAGGLER_COST;
  let loss = 0;
  for (let point = 1; point < BAR; point++) {
    if (own[point] === 1) loss += chanceOfHit(point, other) * (mirrored(point) + entryCost);
  }
  return loss;
}
