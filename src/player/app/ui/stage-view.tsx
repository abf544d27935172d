import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Page } from '../page.ts';
import type { Rewind } from '../play/rewind.ts';
import { useWatched } from '../watched.ts';
import { Button } from './buttons.tsx';
import { Icon } from './icon.tsx';
import { KeyHints } from './key-hints.tsx';
import { keepFocus } from './toolbar.tsx';

/** The phone, and over it a badge while its time stands still or runs backwards. */
export function StageView({ page: { stage } }: { page: Page }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const paused = useWatched(stage.paused);
  const states = useWatched(stage.states);
  useLayoutEffect(() => holder.current!.append(stage.player), []);

  return (
    <div class="stage">
      <div class="holder" ref={holder} />
      <div class="badges" onMouseDown={keepFocus}>
        {states && <RewindBadge rewind={states.rewind} />}
        {paused && (
          <Button
            look="badge"
            icon="play"
            label="Paused"
            onClick={() => (stage.paused.value = false)}
          />
        )}
      </div>
      <KeyHints stage={stage} />
    </div>
  );
}

function RewindBadge({ rewind }: { rewind: Rewind }): VNode | null {
  const seconds = useWatched(rewind.seconds);
  if (seconds === undefined) return null;
  return (
    <span class="button badge" role="timer">
      <Icon name="rewind" />
      {seconds === 0 ? 'Nothing earlier' : `${seconds} s back`}
    </span>
  );
}
