import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ListedApp } from '../stored/library.ts';
import { IconButton } from '../ui/buttons.tsx';
import { listFacts, timeAgo } from '../ui/format.ts';
import { Picture } from '../ui/picture.tsx';
import { sampleIconOf } from './sample-icons.ts';
import { repeatedNames } from './search.ts';

const ROW_HEIGHT = 60;
/** Rows beyond each edge, for fast scrolling and for the focus to move on to. */
const SPARE_ROWS = 8;
const ARROWS: Readonly<Record<string, 'nextElementSibling' | 'previousElementSibling'>> = {
  ArrowDown: 'nextElementSibling',
  ArrowUp: 'previousElementSibling',
};

interface Props {
  readonly apps: readonly ListedApp[];
  readonly playingId: string | undefined;
  readonly onPlay: (app: ListedApp) => void;
  readonly onRemove: (app: ListedApp) => void;
}

function moveFocus(event: KeyboardEvent): void {
  const sibling = ARROWS[event.key];
  if (sibling === undefined) return;
  event.preventDefault();
  (event.target as Element).closest('li')?.[sibling]?.querySelector('button')?.focus();
}

/** Only the rows in sight are in the page, so its length costs nothing. */
export function AppList({ apps, playingId, onPlay, onRemove }: Props): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [firstRow, setFirstRow] = useState(0);
  const [height, setHeight] = useState(innerHeight);
  useLayoutEffect(() => {
    const resizes = new ResizeObserver(([entry]) => setHeight(entry!.contentRect.height));
    resizes.observe(scroller.current!);
    return () => resizes.disconnect();
  }, []);

  const repeated = useMemo(() => repeatedNames(apps), [apps]);
  const start = Math.max(0, firstRow - SPARE_ROWS);
  const shown = apps.slice(start, firstRow + Math.ceil(height / ROW_HEIGHT) + SPARE_ROWS);

  return (
    <div
      class="app-list"
      ref={scroller}
      onScroll={(event) => setFirstRow(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <ul
        aria-label="Apps"
        style={{ height: `${apps.length * ROW_HEIGHT}px` }}
        onKeyDown={moveFocus}
      >
        {shown.map((app, index) => (
          <li
            key={app.id}
            aria-posinset={start + index + 1}
            aria-setsize={apps.length}
            style={{ top: `${(start + index) * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }}
          >
            <AppRow
              app={app}
              hasNamesake={repeated.has(app.name)}
              isPlaying={app.id === playingId}
              onPlay={() => onPlay(app)}
            />
            {!app.isSample && (
              <IconButton
                icon="delete"
                label={`Remove ${app.name}`}
                onClick={() => onRemove(app)}
              />
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface RowProps {
  readonly app: ListedApp;
  /** Builds of one game for different phones are told apart by their files. */
  readonly hasNamesake: boolean;
  readonly isPlaying: boolean;
  readonly onPlay: () => void;
}

function AppRow({ app, hasNamesake, isPlaying, onPlay }: RowProps): VNode {
  const origin = hasNamesake ? listFacts(app.fileName, app.vendor) : app.vendor;
  const when = isPlaying ? 'playing' : app.played !== undefined && timeAgo(app.played);
  return (
    <button
      type="button"
      class="app-row"
      aria-current={isPlaying}
      title={listFacts(app.fileName, app.version) || undefined}
      onClick={onPlay}
    >
      <AppIcon app={app} />
      <strong>{app.name}</strong>
      <span class="facts">
        <span>{app.isSample ? 'Sample' : origin}</span>
        {when && <span> · {when}</span>}
      </span>
    </button>
  );
}

/** A hash, so that an app without an icon keeps a colour of its own. */
function hueOf(letters: readonly string[]): number {
  return letters.reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 360, 0);
}

function AppIcon({ app: { id, icon, name } }: { app: ListedApp }): VNode {
  const sampleIcon = sampleIconOf(id);
  if (sampleIcon) return <img class="app-icon" src={sampleIcon} alt="" draggable={false} />;

  const letters = Array.from(name);
  return icon ? (
    <span class="app-icon">
      <Picture png={icon} />
    </span>
  ) : (
    <span
      class="app-icon initial"
      aria-hidden="true"
      data-initial={letters.find((letter) => /[\p{L}\p{N}]/u.test(letter))?.toUpperCase()}
      style={{ '--hue': hueOf(letters) }}
    />
  );
}
