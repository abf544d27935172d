import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Page } from '../page.ts';
import { useWatched } from '../watched.ts';
import { DropZone } from './drop-zone.tsx';
import { useFollowed, useFullScreen, useLoaded } from './hooks.ts';
import { NoticeLine, QuestionDialog } from './messages.tsx';
import { StageView } from './stage-view.tsx';
import { Toolbar } from './toolbar.tsx';

/** Room for the library, the phone and a panel side by side. */
const ROOMY = matchMedia('(min-width: 1100px) and (min-height: 520px)');
/** The library waits for the app's first frame, so as not to slow it, but no longer than this. */
const LIBRARY_WAIT_MS = 700;

export function Shell({ page }: { page: Page }): VNode {
  const { router, stage } = page;
  const { panel } = useWatched(router.route);
  const isFullScreen = useFullScreen();
  const isDocked = useFollowed(ROOMY, 'change', () => ROOMY.matches) && !isFullScreen;
  const isCovered = !isDocked && panel !== undefined;
  const app = useWatched(stage.app);
  const library = useRef<HTMLElement>(null);

  useLayoutEffect(() => void (stage.covered.value = isCovered), [isCovered]);
  useLayoutEffect(() => {
    if (panel === undefined) stage.player.focus({ preventScroll: true });
    if (panel === 'library' && !isDocked) library.current?.focus();
  }, [panel, app]);

  const closeOnEscape = (event: KeyboardEvent): void => {
    const isInDialog = event.target instanceof Element && event.target.closest('dialog');
    if (event.key !== 'Escape' || event.defaultPrevented || isInDialog) return;
    router.closePanel();
    stage.player.focus({ preventScroll: true });
  };

  return (
    <div class={`page ${isDocked ? 'docked' : 'compact'}`}>
      <main inert={isCovered}>
        <Toolbar page={page} isDocked={isDocked} />
        <StageView page={page} />
      </main>
      {isCovered && <div class="scrim" onClick={() => router.closePanel()} />}
      {panel !== undefined && panel !== 'library' && (
        <aside class="side" aria-label="App menu" onKeyDown={closeOnEscape}>
          <LazySide page={page} />
        </aside>
      )}
      {(isDocked || panel === 'library') && (
        <nav
          class="library"
          aria-label="Library"
          ref={library}
          tabIndex={-1}
          onKeyDown={closeOnEscape}
        >
          <LazyLibrary page={page} isDocked={isDocked} />
        </nav>
      )}
      <DropZone page={page} />
      <NoticeLine notices={page.notices} />
      <QuestionDialog notices={page.notices} />
    </div>
  );
}

function LazySide({ page }: { page: Page }): VNode | null {
  const module = useLoaded(page.notices, () => import('../panels/side-panel.tsx'), []);
  return module ? <module.SidePanel page={page} /> : null;
}

function LazyLibrary({ page, isDocked }: { page: Page; isDocked: boolean }): VNode | null {
  const [hasWaited, setHasWaited] = useState(false);
  const isDue = useWatched(page.stage.hasDrawn) || hasWaited || !isDocked;
  useEffect(() => {
    const timer = setTimeout(() => setHasWaited(true), isDue ? 0 : LIBRARY_WAIT_MS);
    return () => clearTimeout(timer);
  }, [isDue]);

  const load = async () => (isDue ? import('../library/library-panel.tsx') : undefined);
  const module = useLoaded(page.notices, load, [isDue]);
  return module ? <module.LibraryPanel page={page} isDocked={isDocked} /> : null;
}
