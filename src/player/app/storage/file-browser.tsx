import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { addDirectory, addFiles, listFiles } from '../../../browser/storage/stored-files.ts';
import {
  foldCase,
  joinPath,
  nameOf,
  newFileHead,
  parentOf,
} from '../../../device/storage/files.ts';
import { type AppName, type FileHead, ownerOf, SHARED } from '../../../device/storage/items.ts';
import { Button } from '../ui/buttons.tsx';
import { Confirmation, TextPrompt } from '../ui/confirmation.tsx';
import { Picker, Section, Select } from '../ui/fields.tsx';
import { countOf } from '../ui/format.ts';
import { FileRow } from './file-row.tsx';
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
  const [chosen, setChosen] = useState('');
  const place = places.find((other) => keyOf(other) === chosen) ?? DRIVES[0]!;
  return (
    <Section title="Files">
      <Select
        label="Place"
        value={keyOf(place)}
        options={places.map((other) => [keyOf(other), other.title])}
        onChange={setChosen}
      />
      <Folder
        key={keyOf(place)}
        place={place}
        standard={place.owner === SHARED ? standardDirectories : []}
        tasks={tasks}
      />
    </Section>
  );
}

interface FolderProps {
  readonly place: Place;
  readonly standard: readonly string[];
  readonly tasks: Tasks;
}

/** The folder of a place that the user has gone to, which also takes dropped files. */
function Folder({ place, standard, tasks }: FolderProps): VNode {
  const { owner } = place;
  const [names, setNames] = useState<readonly string[]>([]);
  const [replacing, setReplacing] = useState<File[]>();
  const [asksForName, setAsksForName] = useState(false);
  const trail = useRef<HTMLElement>(null);
  const directory = names.reduce(joinPath, place.top);
  const stored = useStored(tasks, () => listFiles(owner));
  const entries = entriesOf(directory, stored ?? [], standard);
  const taken = new Set(entries.map((head) => foldCase(nameOf(head.path))));
  const clashesOf = (files: File[]): string[] =>
    files.map(({ name }) => name).filter((name) => taken.has(foldCase(name)));

  const goTo = (path: readonly string[]): void => {
    setNames(path);
    // The button that was pressed is about to go.
    trail.current!.focus();
  };
  const add = (files: File[]): void =>
    tasks.run(async () => {
      await addFiles(owner, directory, files);
      return `Added ${countOf(files.length, 'file')}.`;
    });
  const upload = (files: File[]): void => {
    if (clashesOf(files).length > 0) setReplacing(files);
    else add(files);
  };
  const drop = (event: DragEvent): void => {
    // This also keeps the page from taking the files for apps.
    event.preventDefault();
    const { items, files } = event.dataTransfer!;
    const hasFolder = [...items].some((item) => item.webkitGetAsEntry()?.isDirectory);
    if (hasFolder) tasks.notices.warn('Drop the files themselves, without their folder.');
    else if (files.length > 0) upload([...files]);
  };
  const makeFolder = (name: string): void =>
    tasks.run(async () => {
      await addDirectory(owner, directory, name);
      return `Created “${name}”.`;
    });

  return (
    <div class="folder" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <nav ref={trail} class="trail" aria-label="Folder" tabIndex={-1}>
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
      <ul>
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
      {stored !== undefined && entries.length === 0 && <p class="empty">This folder is empty.</p>}
      <div class="actions">
        <Picker picks="files" icon="upload" label="Upload" onPick={upload} />
        <Button icon="plus" label="New folder" onClick={() => setAsksForName(true)} />
      </div>
      {replacing && (
        <Confirmation
          title={`Replace ${countOf(clashesOf(replacing).length, 'file')}?`}
          action="Replace"
          look="danger"
          onConfirm={() => add(replacing)}
          onClose={() => setReplacing(undefined)}
        >
          <p>This folder already has {clashesOf(replacing).join(', ')}.</p>
        </Confirmation>
      )}
      {asksForName && (
        <TextPrompt
          title="New folder"
          label="Name"
          action="Create"
          onConfirm={makeFolder}
          onClose={() => setAsksForName(false)}
        />
      )}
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
