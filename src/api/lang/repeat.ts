import { canBlock, currentJournal, once } from '../../vm/runtime/replay.ts';

/**
 * A loop that may block in any round, for as long as `round` returns true. A replay goes on from the
 * round that blocked, so the journal stays short however many rounds there are.
 *
 * `state` is plain data, and a round changes it only after its last call that can block.
 */
export function repeat<State>(state: State, round: (state: State) => boolean): State {
  if (!canBlock()) {
    while (round(state));
    return state;
  }

  return once(() => {
    const kept = once(() => state);
    const start = currentJournal().position;
    while (round(kept)) {
      const journal = currentJournal();
      journal.steps.length = start;
      journal.position = start;
    }
    return kept;
  });
}
