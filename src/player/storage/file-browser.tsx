import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  addDirectory,
  addFiles,
  deleteFile,
  listFiles,
  readFile,
} from '../../browser/storage/stored-files.ts';
import { foldCase, joinPath, nameOf, newFileHead, parentOf } from '../../device/storage/files.ts';
import { type AppName, type FileHead, ownerOf, SHARED } from '../../device/storage/items.ts';
import { Button, FilePicker, IconButton, Row } from './controls.tsx';
import { download } from './download.ts';
import { countOf, formatBytes, formatDate, listFacts } from './format.ts';
import { type Tasks, useStored } from './tasks.ts';

/** A drive, or an app's private directory. */
interface Place {
  readonly title: string;
  readonly owner: string;
  readonly top: string;
}

const DRIVES: readonly Place[] = [
  { title: 'Memory card', owner: SHARED, top: 'card' },
  { title: 'Phone memory', owner: SHARED, top: 'phone' },
];

interface Props {
  readonly apps: readonly AppName[];
  /** Shared directories that the phone provides, shown even while they are empty. */
  readonly standardDirectories: readonly string[];
  readonly tasks: Tasks;
}

export function FileBrowser({ apps, standardDirectories, tasks }: Props): VNode {
  const places = [...DRIVES, ...apps.map(privatePlaceOf)];
  const [position, setPosition] = useState({ key: keyOf(DRIVES[0]!), names: [] as string[] });
  const trail = useRef<HTMLElement>(null);
  const place = places.find((other) => keyOf(other) === position.key) ?? DRIVES[0]!;
  const names = keyOf(place) === position.key ? position.names : [];
  const directory = names.reduce(joinPath, place.top);
  const { owner } = place;

  const stored = useStored(tasks, owner, listFiles);
  const standard = owner === SHARED ? standardDirectories : [];
  const entries = entriesOf(directory, stored ?? [], standard);

  const goTo = (path: string[]): void => {
    setPosition({ key: keyOf(place), names: path });
    // The button that was pressed is about to go.
    trail.current!.focus();
  };
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    // The page around the panel may take dropped files for apps.
    event.stopPropagation();
    upload([...(event.dataTransfer?.files ?? [])]);
  };
  const upload = (files: File[]): void => {
    if (files.length === 0) return;
    const add = (): void =>
      tasks.run(async () => {
        await addFiles(owner, directory, files);
        return `Added ${countOf(files.length, 'file')}.`;
      });
    const taken = new Set(entries.map((head) => foldCase(nameOf(head.path))));
    const clashes = files.filter((file) => taken.has(foldCase(file.name)));
    if (clashes.length === 0) return add();
    tasks.ask({
      title: `Replace ${countOf(clashes.length, 'file')}?`,
      detail: {
        warning: `This folder already has ${clashes.map((file) => file.name).join(', ')}.`,
      },
      action: 'Replace',
      onAnswer: add,
    });
  };
  const makeFolder = (): void =>
    tasks.ask({
      title: 'New folder',
      detail: { field: 'Name' },
      action: 'Create',
      onAnswer: (name) =>
        tasks.run(() => addDirectory(owner, directory, name).then(() => `Created “${name}”.`)),
    });

  return (
    <div class="storage-browser" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <div class="storage-actions">
        <select
          aria-label="Place"
          value={keyOf(place)}
          onChange={(event) => setPosition({ key: event.currentTarget.value, names: [] })}
        >
          {places.map((other) => (
            <option key={keyOf(other)} value={keyOf(other)}>
              {other.title}
            </option>
          ))}
        </select>
        <FilePicker label="Upload" multiple onPick={upload} />
        <Button icon="plus" label="New folder" onClick={makeFolder} />
      </div>

      <div class="storage-card">
        <nav ref={trail} class="storage-trail" aria-label="Folder" tabIndex={-1}>
          {[place.title, ...names].map((title, depth) => (
            <button
              key={depth}
              type="button"
              aria-current={depth === names.length ? 'location' : undefined}
              onClick={() => goTo(names.slice(0, depth))}
            >
              {title}
            </button>
          ))}
        </nav>
        <ul class="storage-list">
          {entries.map((head) => (
            <FileRow
              key={head.path}
              owner={owner}
              head={head}
              isStandard={standard.includes(head.path)}
              tasks={tasks}
              onOpen={() => goTo([...names, nameOf(head.path)])}
            />
          ))}
        </ul>
        {stored !== undefined && entries.length === 0 && (
          <p class="storage-empty">This folder is empty. Drop files here to add them.</p>
        )}
      </div>
    </div>
  );
}

function privatePlaceOf(app: AppName): Place {
  return { title: `Private to ${app.name}`, owner: ownerOf(app), top: '' };
}

function keyOf(place: Place): string {
  return place.owner + place.top;
}

/** Folders first, then by name. */
function entriesOf(
  directory: string,
  stored: readonly FileHead[],
  standard: readonly string[],
): FileHead[] {
  const heads = [...stored, ...standard.map((path) => newFileHead(path, true, 0))];
  const inside = heads.filter((head) => foldCase(parentOf(head.path)) === foldCase(directory));
  const unique = new Map(inside.map((head) => [foldCase(head.path), head]));
  return [...unique.values()].sort(
    (a, b) =>
      Number(b.directory) - Number(a.directory) ||
      nameOf(a.path).localeCompare(nameOf(b.path), undefined, { numeric: true }),
  );
}

interface FileRowProps {
  readonly owner: string;
  readonly head: FileHead;
  readonly isStandard: boolean;
  readonly tasks: Tasks;
  readonly onOpen: () => void;
}

function FileRow({ owner, head, isStandard, tasks, onOpen }: FileRowProps): VNode {
  const { path, directory } = head;
  const name = nameOf(path);
  const facts = listFacts(
    directory ? 'Folder' : formatBytes(head.length),
    head.modified > 0 && formatDate(head.modified),
    head.hidden && 'hidden',
    !head.writable && 'read-only',
  );

  const save = (): void =>
    tasks.run(async () => {
      download(name, await readFile(owner, path));
      return `Downloaded “${name}”.`;
    });
  const remove = (): void =>
    tasks.ask({
      title: `Delete “${name}”?`,
      detail: {
        warning: `${directory ? 'All that is in it goes too. ' : ''}This cannot be undone.`,
      },
      action: 'Delete',
      onAnswer: () => tasks.run(() => deleteFile(owner, path).then(() => `Deleted “${name}”.`)),
    });

  return (
    <Row
      icon={directory ? 'folder' : 'file'}
      title={name}
      facts={facts}
      onOpen={directory ? onOpen : undefined}
    >
      {!directory && <IconButton icon="download" label={`Download ${name}`} onClick={save} />}
      {!isStandard && <IconButton icon="delete" label={`Delete ${name}`} onClick={remove} />}
    </Row>
  );
}
