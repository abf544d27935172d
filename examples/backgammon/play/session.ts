import { Random, sleep } from 'midlet-gl';
import { chooseMoves } from '../computer/computer.ts';
import { type Action, type Game, mustPass, rollDice, RuleError } from '../rules/game.ts';
import { advance, type Match } from '../rules/match.ts';
import type { Side } from '../rules/position.ts';
import { paceOf, type Settings } from './settings.ts';

/** Against the computer, two players on one phone, or two players in two tabs. */
export const MODES = ['computer', 'phone', 'tabs'] as const;
export type Mode = (typeof MODES)[number];

export interface SessionEvent {
  readonly action: Action;
  readonly before: Game;
  readonly isRemote: boolean;
}

/** A match being played. It makes the computer's moves, and passes for a player who cannot move. */
export class Session {
  readonly mode: Mode;
  /** The side of whoever holds the phone. */
  readonly viewer: Side;
  match: Match;
  onAction: (event: SessionEvent) => void = () => {};
  private readonly settings: Settings;
  private readonly random = new Random();
  private isPaused = true;

  constructor(mode: Mode, viewer: Side, match: Match, settings: Settings) {
    this.mode = mode;
    this.viewer = viewer;
    this.match = match;
    this.settings = settings;
  }

  get game(): Game {
    return this.match.game;
  }

  /** Whether the game waits for someone at this phone. */
  get isLocalTurn(): boolean {
    return this.mode === 'phone' || this.game.side === this.viewer;
  }

  pause(): void {
    this.isPaused = true;
  }

  resume(): void {
    this.isPaused = false;
    void this.actAfter(paceOf(this.settings).pause);
  }

  roll(): void {
    this.perform(rollDice(this.random));
  }

  perform(action: Action, isRemote = false): void {
    const before = this.game;
    this.match = advance(this.match, action);
    this.onAction({ action, before, isRemote });
    void this.actAfter(this.timeToShow(action) + paceOf(this.settings).pause);
  }

  timeToShow({ type }: Action): number {
    const { move, roll, pause } = paceOf(this.settings);
    if (type === 'roll') return roll + pause;
    return type === 'end' ? 0 : move;
  }

  /** Performs what the other tab did. Throws a `RuleError` if it had no right to. */
  receive(action: Action): void {
    if (action.type === 'next') {
      // Both players may ask for the next game at once.
      if (this.game.phase === 'over') this.perform(action, true);
      return;
    }
    if (this.isLocalTurn) throw new RuleError('It played out of turn.');
    this.perform(action, true);
  }

  private async actAfter(delay: number): Promise<void> {
    const { match, game, isLocalTurn } = this;
    const isComputers = !isLocalTurn && this.mode === 'computer' && game.phase !== 'over';
    const isPass = mustPass(game);
    if (!isComputers && !(isLocalTurn && isPass)) return;

    await sleep(delay + (isPass ? paceOf(this.settings).notice : 0));
    if (this.isPaused || this.match !== match) return;
    if (game.phase !== 'moving') return this.roll();
    const [move] = chooseMoves(game, this.settings.level, this.random);
    this.perform(move === undefined ? { type: 'end' } : { type: 'move', ...move });
  }
}
