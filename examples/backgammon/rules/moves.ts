import {
  BAR,
  hasFinished,
  HOME_POINTS,
  mirrored,
  OFF,
  opponentOf,
  type Position,
  rearmost,
  type Side,
  WHITE,
} from './position.ts';

export type Roll = readonly [number, number];

/** One checker, moved by one die. */
export interface Move {
  readonly from: number;
  readonly die: number;
}

/** Moves made one after another, and where they lead. */
export interface Play {
  readonly moves: readonly Move[];
  readonly position: Position;
}

/** The dice that a roll gives to play: a double counts four times. */
export function diceOf([first, second]: Roll): number[] {
  return first === second ? [first, first, first, first] : [first, second];
}

export function withoutDie(dice: readonly number[], die: number): number[] {
  return dice.toSpliced(dice.indexOf(die), 1);
}

export function destinationOf({ from, die }: Move): number {
  return Math.max(from - die, OFF);
}

export function isHit(position: Position, side: Side, move: Move): boolean {
  const to = destinationOf(move);
  return to !== OFF && position[opponentOf(side)][mirrored(to)] === 1;
}

export function applyMove(position: Position, side: Side, move: Move): Position {
  const to = destinationOf(move);
  const own = position[side].slice();
  own[move.from]!--;
  own[to]!++;
  let other = position[opponentOf(side)];
  if (isHit(position, side, move)) other = other.with(mirrored(to), 0).with(BAR, other[BAR]! + 1);
  return side === WHITE ? [own, other] : [other, own];
}

/** The moves that may come next: those after which the rest of the turn can be legal too. */
export function legalMoves(position: Position, side: Side, dice: readonly number[]): Move[] {
  const moves = openMoves(position, side, dice);
  const counts = moves.map((move) => diceUsedAfter(move, position, side, dice));
  const most = Math.max(...counts);
  const fullest = moves.filter((_, index) => counts[index] === most);
  if (most > 1) return fullest;
  // When only one die can be played, it must be the larger if that is possible.
  const larger = Math.max(...fullest.map(({ die }) => die));
  return fullest.filter(({ die }) => die === larger);
}

/** One way to reach each position that the dice allow. With no legal move, that is to pass. */
export function legalPlays(position: Position, side: Side, dice: readonly number[]): Play[] {
  const plays = new Map<string, Play>();
  const extend = (play: Play, diceLeft: readonly number[]): void => {
    const moves = legalMoves(play.position, side, diceLeft);
    if (moves.length === 0) plays.set(keyOf(play.position), play);
    const last = play.moves.at(-1);
    for (const move of moves) {
      // The moves of a double give the same in any order, so try them from the rear alone.
      if (move.die === last?.die && move.from > last.from) continue;
      const next = { moves: [...play.moves, move], position: applyMove(play.position, side, move) };
      extend(next, withoutDie(diceLeft, move.die));
    }
  };
  extend({ moves: [], position }, dice);
  return [...plays.values()];
}

/** What each die could do if it were the only one. */
function openMoves(position: Position, side: Side, dice: readonly number[]): Move[] {
  const own = position[side];
  const other = position[opponentOf(side)];
  const rear = rearmost(own);
  const front = rear === BAR ? BAR : 1;
  const canBearOff = (from: number, die: number): boolean =>
    rear <= HOME_POINTS && (from === die || from === rear);

  const moves: Move[] = [];
  dice.forEach((die, index) => {
    if (dice.indexOf(die) < index) return;
    for (let from = rear; from >= front; from--) {
      if (own[from] === 0) continue;
      const isOpen = from > die ? other[mirrored(from - die)]! < 2 : canBearOff(from, die);
      if (isOpen) moves.push({ from, die });
    }
  });
  return moves;
}

/** The most dice that a turn can use if it begins with `move`. A win counts as using them all. */
function diceUsedAfter(move: Move, from: Position, side: Side, dice: readonly number[]): number {
  if (dice.length === 1) return 1;
  const position = applyMove(from, side, move);
  if (hasFinished(position[side])) return dice.length;

  const diceLeft = withoutDie(dice, move.die);
  let most = 0;
  for (const next of openMoves(position, side, diceLeft)) {
    most = Math.max(most, diceUsedAfter(next, position, side, diceLeft));
    if (most === diceLeft.length) break;
  }
  return 1 + most;
}

function keyOf([white, black]: Position): string {
  return String.fromCharCode(...white, ...black);
}
