// What the game calls its players, and what it says of their turns.
import type { Session } from '../play/session.ts';
import { mustPass } from '../rules/game.ts';
import { pointsWon } from '../rules/match.ts';
import { type Side, WHITE } from '../rules/position.ts';

const PRIZES = ['', '', ' a gammon', ' a backgammon'];

export function nameOf({ mode, viewer }: Session, side: Side): string {
  if (mode !== 'phone' && side === viewer) return 'You';
  if (mode === 'computer') return 'Computer';
  return side === WHITE ? 'White' : 'Black';
}

/** What the side on turn is doing, when there is nothing for the user to press. */
export function describeTurn(session: Session): string {
  const { game } = session;
  if (mustPass(game)) return 'No legal move';
  return `${nameOf(session, game.side)} to ${game.phase === 'moving' ? 'move' : 'roll'}`;
}

export function describeResult(session: Session): [headline: string, detail: string] {
  const name = nameOf(session, session.game.side);
  const points = pointsWon(session.game);
  const headline = `${name} ${name === 'You' ? 'win' : 'wins'}${PRIZES[points]}!`;
  return [headline, points === 1 ? '1 point' : `${points} points`];
}
