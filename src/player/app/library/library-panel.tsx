import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { givenFile } from '../adding/dropped-files.ts';
import type { Page } from '../page.ts';
import type { ListedApp } from '../stored/library.ts';
import { IconButton } from '../ui/buttons.tsx';
import { TextPrompt } from '../ui/confirmation.tsx';
import { Picker } from '../ui/fields.tsx';
import { countOf } from '../ui/format.ts';
import { useLoaded } from '../ui/hooks.ts';
import { Icon } from '../ui/icon.tsx';
import { useWatched } from '../watched.ts';
import { AdditionReport } from './addition-report.tsx';
import { AppList } from './app-list.tsx';
import './library.css';
import { RemoveDialog } from './remove-dialog.tsx';
import { searchApps, sortApps } from './search.ts';

/** Keeps the order that apps had when first seen, so that no row jumps from under the pointer. */
function useSteadyOrder(apps: readonly ListedApp[] | undefined): readonly ListedApp[] {
  const [firstSeen] = useState(() => new Map<string, number>());
  return useMemo(() => {
    for (const { id, played } of apps ?? []) {
      if (!firstSeen.has(id)) firstSeen.set(id, played ?? 0);
    }
    return sortApps(apps ?? [], ({ id }) => firstSeen.get(id)!);
  }, [apps]);
}

export function LibraryPanel({ page, isDocked }: { page: Page; isDocked: boolean }): VNode {
  const { library, notices, router, stage } = page;
  const revision = useWatched(library.revision);
  const playing = useWatched(stage.app);
  const apps = useSteadyOrder(useLoaded(notices, () => library.list(), [revision]));
  const [query, setQuery] = useState('');
  const [removing, setRemoving] = useState<ListedApp>();
  const [asksForLink, setAsksForLink] = useState(false);
  const found = useMemo(() => searchApps(apps, query), [apps, query]);

  const take = (files: File[]): void =>
    notices.attempt(page.take(files.map((file) => givenFile(file))));
  const play = ({ id }: ListedApp): void => {
    router.openApp(id);
    stage.player.focus({ preventScroll: true });
  };

  return (
    <>
      <header>
        <span class="logo" />
        <h2>midlet-gl</h2>
        {!isDocked && (
          <IconButton icon="close" label="Close the library" onClick={() => router.closePanel()} />
        )}
      </header>
      <div class="adders">
        <Picker picks="files" label="Add apps" icon="plus" look="primary" onPick={take} />
        <Picker picks="folder" label="Add a folder" look="filled" onPick={take} />
        <IconButton
          icon="link"
          label="Add from a link"
          look="filled"
          onClick={() => setAsksForLink(true)}
        />
      </div>
      <AdditionReport page={page} />
      <label class="search">
        <Icon name="search" />
        <input
          type="search"
          aria-label="Search"
          placeholder={apps.length > 0 ? `Search ${countOf(apps.length, 'app')}` : 'Search'}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || found[0] === undefined) return;
            event.preventDefault();
            play(found[0]);
          }}
        />
      </label>
      {query !== '' && found.length === 0 && <p class="empty">No app matches “{query}”.</p>}
      <AppList
        key={query}
        apps={found}
        playingId={playing?.id}
        onPlay={play}
        onRemove={setRemoving}
      />
      <p class="drop-hint">Drop jars, folders or zips anywhere</p>
      {asksForLink && (
        <TextPrompt
          title="Add from a link"
          label="The address of a jar, a jad or a zip"
          isAddress
          action="Add"
          onConfirm={(address) => notices.attempt(page.takeLink(address))}
          onClose={() => setAsksForLink(false)}
        />
      )}
      {removing && (
        <RemoveDialog page={page} app={removing} onClose={() => setRemoving(undefined)} />
      )}
    </>
  );
}
