// The checks by which a running thread can be pre-empted.
import type { Block } from './flow-graph.ts';
import type { Translation } from './translation.ts';

/** A loop without calls counts this many turns in the local `n` before it pays for them. */
const TURNS_PER_PAYMENT = 1024;
/** About a millisecond of an innermost loop. */
const MAX_UNPAID_TURNS = 250_000;

/**
 * Past this depth a thread moves its frames to the heap and goes on with an empty stack, so that
 * JavaScript's own never overflows.
 */
const MAX_DEPTH = 1200;

/** Recursion needs no loop, so a method that calls another polls when it starts. */
export function pollOnEntry(translation: Translation, start: Block): string {
  translation.live = translation.locals.liveBeforeEach(start)[0]!;
  const isOver = `(T.fuel = T.fuel - 1 | 0) < 0 && ${translation.helper('turnIsOver')}()`;
  return `if (${isOver} || d > ${MAX_DEPTH}) ${translation.leaveToRetry()}\n`;
}

/** The statement at the start of a block, if it heads a loop that needs one. */
export function pollInLoop(translation: Translation, block: Block): string {
  const kind = translation.layout.headers.get(block);
  if (kind === undefined || kind === 'brief') return '';

  const leave = translation.leaveToRetry();
  // With a call in it, however rare, the engine would check each array again at every turn.
  if (kind === 'innermost')
    return `if ((n = n + 1 | 0) > ${MAX_UNPAID_TURNS}) { T.fuel -= n; ${leave} }`;

  const stop = `if (T.fuel < 0 && ${translation.helper('turnIsOver')}()) ${leave}`;
  if (kind === 'pure')
    return `if ((n = n + 1 | 0) > ${TURNS_PER_PAYMENT}) { T.fuel -= n; n = 0; ${stop} }`;
  const payment = translation.countsLoopTurns
    ? 'T.fuel = T.fuel - n - 1 | 0; n = 0;'
    : 'T.fuel = T.fuel - 1 | 0;';
  return `${payment} ${stop}`;
}
