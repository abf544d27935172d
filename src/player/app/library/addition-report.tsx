import type { VNode } from 'preact';
import type { Addition } from '../adding/add-apps.ts';
import type { Page } from '../page.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { countOf, listFacts } from '../ui/format.ts';
import { useWatched } from '../watched.ts';

function summarise({ ids, known, total, done }: Addition): string {
  return listFacts(
    `Added ${countOf(ids.length - known, 'app')}`,
    known > 0 && `${known} already here`,
    done < total && `${total - done} left out`,
  );
}

/** The progress of adding many apps, and then which were refused and why. */
export function AdditionReport({ page }: { page: Page }): VNode | null {
  const addition = useWatched(page.addition);
  if (addition === undefined) return null;
  const { total, done, refusals, isOver } = addition;

  if (!isOver) {
    return (
      <section class="report" aria-label="Adding apps">
        <p>
          Adding {done} of {total}…
        </p>
        <Button label="Stop" onClick={() => page.stopAdding()} />
        <progress aria-label="Apps added" max={total} value={done} />
      </section>
    );
  }
  return (
    <section class="report" aria-label="Added apps">
      <p role="status">{summarise(addition)}</p>
      <IconButton
        icon="close"
        label="Dismiss the report"
        onClick={() => (page.addition.value = undefined)}
      />
      {refusals.length > 0 && (
        <details open>
          <summary>{refusals.length} refused</summary>
          <ul tabIndex={0} aria-label="Refused files">
            {refusals.map(({ path, cause }) => (
              <li>
                <strong>{path}</strong>
                {cause}
              </li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}
