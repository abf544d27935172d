// The checks by which a running thread can be pre-empted.
import type { LoopCode } from './control-flow.ts';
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
export function pollOnEntry(translation: Translation): string {
  const start = translation.graph.blockAt(0);
  translation.block = start;
  translation.stack.beginBlock([]);
  translation.moveTo(start.pc, translation.locals.liveBeforeEach(start)[0]!);
  const isOver = `(T.fuel = T.fuel - 1 | 0) < 0 && ${translation.helper('turnIsOver')}()`;
  return `if (${isOver} || d > ${MAX_DEPTH}) ${translation.leaveToRetry()}\n`;
}

/** What a block adds to the loop that it heads, if it heads one. */
export function loopCodeOf(translation: Translation, block: Block): LoopCode | undefined {
  const kind = translation.layout.headers.get(block);
  if (kind === undefined) return undefined;
  const hints = numberHints(translation);
  if (kind === 'brief') return { hints };

  const leave = translation.leaveToRetry();
  const isOutside = translation.isResumable && translation.layout.loneLoops.has(block);
  // With a call in it, however rare, the engine would check each array again at every turn.
  if (kind === 'innermost' && !isOutside) {
    const pay = `T.fuel -= n; ${leave}`;
    return { hints, poll: { isDue: isPast(MAX_UNPAID_TURNS), pay, isOutside } };
  }

  const isOver = `T.fuel < 0 && ${translation.helper('turnIsOver')}()`;
  const isDue = isPast(kind === 'calling' ? 'T.fuel' : TURNS_PER_PAYMENT);
  return { hints, poll: { isDue, pay: `T.fuel -= n; n = 0; if (${isOver}) ${leave}`, isOutside } };
}

function isPast(turns: number | string): string {
  return `(n = n + 1 | 0) > ${turns}`;
}

/**
 * The engine knows nothing of a value that comes from an argument, a field or a loop that it took
 * over in mid-run, and would box that variable at every turn.
 */
function numberHints({ locals, live }: Translation): string {
  let hints = '';
  for (const { name, kind } of locals.list(live)) {
    if (kind === 'i') hints += `${name} |= 0; `;
    if (kind === 'f') hints += `${name} = +${name}; `;
  }
  return hints;
}
