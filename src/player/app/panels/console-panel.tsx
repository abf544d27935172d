import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Page } from '../page.ts';
import { Button } from '../ui/buttons.tsx';
import { useWatched } from '../watched.ts';
import { copy } from './clipboard.ts';

/** How near its end the text must be scrolled for it to follow new lines. */
const FOLLOW_PIXELS = 24;

export function ConsolePanel({ page: { stage, notices } }: { page: Page }): VNode {
  const text = useWatched(stage.log.text);
  const box = useRef<HTMLPreElement>(null);
  const follows = useRef(true);

  useLayoutEffect(() => {
    if (follows.current) box.current!.scrollTop = box.current!.scrollHeight;
  }, [text]);
  const noteScroll = (): void => {
    const { scrollHeight, scrollTop, clientHeight } = box.current!;
    follows.current = scrollHeight - scrollTop - clientHeight < FOLLOW_PIXELS;
  };

  return (
    <>
      <pre
        class="console"
        role="log"
        aria-label="Output"
        aria-live="off"
        tabIndex={0}
        ref={box}
        onScroll={noteScroll}
      >
        {text || <i>What the app prints appears here.</i>}
      </pre>
      <div class="actions">
        <Button label="Clear" onClick={() => stage.log.clear()} />
        <Button label="Copy" onClick={() => copy(notices, text, 'Copied.')} />
      </div>
    </>
  );
}
