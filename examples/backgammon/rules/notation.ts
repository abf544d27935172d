// Matches as text, for saves and for the other tab: `score 2 0,roll 3 1,move 8 3,move 6 1,end`.
// Reading one plays it through the rules, so no text can give an impossible game.
import { type Action, RuleError } from './game.ts';
import { advance, type Match, newMatch } from './match.ts';

export function formatAction(action: Action): string {
  if (action.type === 'roll') return `roll ${action.roll.join(' ')}`;
  if (action.type === 'move') return `move ${action.from} ${action.die}`;
  return action.type;
}

export function parseAction(text: string): Action {
  if (text === 'undo' || text === 'end' || text === 'next') return { type: text };
  const roll = numbersIn(text, /^roll ([1-6]) ([1-6])$/);
  if (roll !== undefined) return { type: 'roll', roll };
  const move = numbersIn(text, /^move (\d+) ([1-6])$/);
  if (move !== undefined) return { type: 'move', from: move[0], die: move[1] };
  throw new RuleError(`"${text}" is not an action.`);
}

export function formatMatch({ earlierScore, actions }: Match): string {
  return [`score ${earlierScore.join(' ')}`, ...actions.map(formatAction)].join(',');
}

export function parseMatch(text: string): Match {
  const [first = '', ...actions] = text.split(',');
  const score = numbersIn(first, /^score (\d+) (\d+)$/);
  if (score === undefined) throw new RuleError(`"${first}" is not a score.`);
  return actions.map(parseAction).reduce(advance, newMatch(score));
}

function numbersIn(text: string, pattern: RegExp): [number, number] | undefined {
  const found = pattern.exec(text);
  return found === null ? undefined : [Number(found[1]), Number(found[2])];
}
