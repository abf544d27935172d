// Asks GNU Backgammon (Debian's gnubg) how many plays each roll has in random positions, and writes
// the counts that the backgammon example's move generator is tested against.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { BAR, CHECKERS_PER_SIDE, mirrored } from '../examples/backgammon/rules/position.ts';
import { Random } from '../src/api/util/random.ts';

const GNUBG = '/usr/games/gnubg';
const OUTPUT = 'examples/backgammon/rules/gnubg-counts.json';
const POSITIONS = 60;
/** The mover's furthest place and number of checkers, in turn: the bar, bearing in, bearing off. */
const KINDS = [
  [BAR, 15],
  [BAR, 4],
  [24, 15],
  [24, 2],
  [8, 15],
  [6, 7],
] as const;
const ROLLS = [1, 2, 3, 4, 5, 6].flatMap((high) =>
  Array.from({ length: high }, (_, low) => `${high} ${low + 1}`),
);

const random = new Random(1);

/** Drops checkers in ones and twos on the places up to `furthest` that `other` leaves free. */
function scatter(count: number, furthest: number, other: number[]): number[] {
  const checkers = new Array<number>(BAR + 1).fill(0);
  checkers[0] = CHECKERS_PER_SIDE - count;
  for (let left = count; left > 0;) {
    const place = 1 + random.nextInt(furthest);
    if (place < BAR && other[mirrored(place)]) continue;
    const dropped = Math.min(left, 1 + random.nextInt(2));
    checkers[place]! += dropped;
    left -= dropped;
  }
  return checkers;
}

function countPlays(mover: number[], opponent: number[]): number[] {
  const points = mover.slice(1, BAR).map((count, index) => count - opponent[mirrored(index + 1)]!);
  const commands = [
    'set player 0 human',
    'set evaluation chequerplay evaluation plies 0',
    'new game',
    'set turn 1',
    `set board simple ${mover[BAR]} ${points.join(' ')} ${opponent[BAR]}`,
    ...ROLLS.flatMap((roll) => [`set dice ${roll}`, 'hint 5000']),
  ];
  const output = execFileSync(GNUBG, ['--tty', '--quiet', '--no-rc'], {
    input: commands.join('\n') + '\n',
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
  const answers = output.split('The dice have been set').slice(1);
  if (answers.length !== ROLLS.length) throw new Error(`gnubg answered:\n${output}`);
  return answers.map((answer) => answer.match(/^ *\d+\. Cube/gm)?.length ?? 0);
}

const positions = Array.from({ length: POSITIONS }, (_, index) => {
  const [furthest, count] = KINDS[index % KINDS.length]!;
  const mover = scatter(count, furthest, []);
  const opponent = scatter(CHECKERS_PER_SIDE, BAR, mover);
  const plays = countPlays(mover, opponent);
  return { mover: mover.join(' '), opponent: opponent.join(' '), plays: plays.join(' ') };
});
const method =
  'Written by scripts/record-gnubg.ts. Checkers are listed from off to the bar. Plays are the ' +
  'lines of the "hint" command of gnubg, for the rolls 1-1, 2-1, 2-2, 3-1 and so on to 6-6.';
writeFileSync(OUTPUT, JSON.stringify({ method, positions }, null, 2) + '\n');
