import { act, type Game, movesOf } from '../rules/game.ts';
import { destinationOf, type Move } from '../rules/moves.ts';
import { BAR, opponentOf } from '../rules/position.ts';

/** The choice of one move: first a checker is picked up, and then it is put down. */
export class Picker {
  /** The places that have a checker that can move. */
  readonly sources: readonly number[];
  /** The place of the checker in hand. */
  held: number | undefined;
  /** For each place that the checker in hand can reach, the moves that take it there. */
  routes = new Map<number, readonly Move[]>();
  private readonly game: Game;

  constructor(game: Game) {
    this.game = game;
    this.sources = [...new Set(movesOf(game).map(({ from }) => from))];
    if (this.sources.includes(BAR)) this.pickUp(BAR);
  }

  /** The places to choose from at this step. */
  get choices(): readonly number[] {
    return this.held === undefined ? this.sources : [...this.routes.keys()];
  }

  /** A checker from the bar stays in hand, as no other may move. */
  get canPutBack(): boolean {
    return this.held !== undefined && this.held !== BAR;
  }

  pickUp(place: number): void {
    this.held = place;
    this.routes = routesFrom(this.game, place);
  }

  putBack(): void {
    if (!this.canPutBack) return;
    this.held = undefined;
    this.routes = new Map();
  }
}

interface Route {
  readonly moves: readonly Move[];
  readonly game: Game;
}

/** Of several routes to a place, the best has the fewest dice, most hits and smallest first die. */
function routesFrom(start: Game, source: number): Map<number, readonly Move[]> {
  const hits = ({ game }: Route): number => game.position[opponentOf(start.side)][BAR]!;
  const extend = ({ moves, game }: Route, place: number): Route[] =>
    movesOf(game)
      .filter(({ from }) => from === place)
      .flatMap((move) => {
        const route = { moves: [...moves, move], game: act(game, { type: 'move', ...move }) };
        return [route, ...extend(route, destinationOf(move))];
      });

  const ranked = extend({ moves: [], game: start }, source).sort(
    (a, b) =>
      a.moves.length - b.moves.length || hits(b) - hits(a) || a.moves[0]!.die - b.moves[0]!.die,
  );
  const routes = new Map<number, readonly Move[]>();
  for (const { moves } of ranked) {
    const place = destinationOf(moves.at(-1)!);
    if (!routes.has(place)) routes.set(place, moves);
  }
  return routes;
}
