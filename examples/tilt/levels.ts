/** Positions are in cells, from the top left of the board. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const BOARD_CELLS = 12;

// # wall   O hole   * gem   S start   G goal
const PLANS = [
  `############
   #S...*....*#
   #..........#
   #######....#
   #*....#..O.#
   #.....#....#
   #..O.......#
   #......*...#
   #...########
   #.......O..#
   #*...*....G#
   ############`,
  `############
   #S.#*...O.*#
   #..#.......#
   #..#..##...#
   #O....#*..O#
   #.....#....#
   #######..###
   #*..O......#
   #........O.#
   #..####....#
   #...G.#*..O#
   ############`,
  `############
   #*...O....*#
   #.......O..#
   #.O.####...#
   #...#G.#.O.#
   #O..#..#...#
   #...#..#*.O#
   #.O.#.O#...#
   #..*#....O.#
   #O..#O.....#
   #S..#*...O*#
   ############`,
  `############
   #S..O*..O.*#
   #O.....O...#
   #..O.O.....#
   #*O...O..O.#
   #...O...O..#
   #.O..*O...O#
   #..O.O..O..#
   #O.....O*..#
   #..O.O...O.#
   #*..O..O..G#
   ############`,
];

export class Level {
  private readonly rows: readonly string[];

  constructor(plan: string) {
    this.rows = plan.split(/\s+/);
  }

  /** The centres of the cells that hold `symbol`. */
  find(symbol: string): Point[] {
    return this.rows.flatMap((row, y) =>
      row.split('').flatMap((cell, x) => (cell === symbol ? [{ x: x + 0.5, y: y + 0.5 }] : [])),
    );
  }

  isWall(column: number, row: number): boolean {
    return (this.rows[row]?.[column] ?? '#') === '#';
  }
}

export const LEVELS: readonly Level[] = PLANS.map((plan) => new Level(plan));
