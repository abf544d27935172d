import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { sharedDirectoriesOf } from '../../api/file/layout.ts';
import { isPersistent, requestPersistence } from '../../browser/storage/quota.ts';
import { importSaves, listSaves, type SaveSummary } from '../../browser/storage/saves.ts';
import type { Profile } from '../../device/profile.ts';
import { MAX_ARCHIVE_BYTES } from '../../device/storage/archive/read.ts';
import { type AppName, ownerOf } from '../../device/storage/items.ts';
import { RefusalError } from '../../suite/suite.ts';
import { Button, FilePicker, IconButton } from './controls.tsx';
import { downloadSaves } from './download.ts';
import { FileBrowser } from './file-browser.tsx';
import { countOf, formatBytes } from './format.ts';
import { type Question, QuestionDialog } from './question-dialog.tsx';
import { SaveList } from './save-list.tsx';
import { describeFailure, type Tasks, useStored } from './tasks.ts';
import './storage-panel.css';

export interface StoragePanelProps {
  /** The app that is playing, whose private directory can then be browsed before it has saved. */
  readonly app?: AppName;
  /** Its phone, whose standard folders are then shown even while they are empty. */
  readonly profile?: Profile;
}

/** Saves and files: export, import, browse, upload, download and delete. Its headings are `h3`. */
export function StoragePanel({ app, profile }: StoragePanelProps): VNode {
  const [generation, setGeneration] = useState(0);
  const [outcome, setOutcome] = useState<{ status?: string; failure?: string }>({});
  const [question, setQuestion] = useState<Question>();
  const refresh = (): void => setGeneration((last) => last + 1);

  const fail = (error: unknown): void => setOutcome({ failure: describeFailure(error) });
  const run: Tasks['run'] = (work) => {
    setOutcome({ status: 'Working…' });
    work()
      .then((status) => setOutcome({ status }), fail)
      .finally(refresh);
  };
  const tasks: Tasks = { generation, run, ask: setQuestion, fail };
  const all = useStored(tasks, 'saves', listSaves);
  const persistent = useStored(tasks, 'persistence', isPersistent);

  useEffect(() => {
    // Another tab may have saved meanwhile.
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, []);

  const saves = all?.filter((save) => save.keptAt === undefined && save.app !== undefined) ?? [];
  const copies = all?.filter((save) => save.keptAt !== undefined) ?? [];

  return (
    <div class="storage-panel">
      <section>
        <header>
          <h3>Saves</h3>
          <div class="storage-actions">
            <Button
              icon="download"
              label="Export everything"
              onClick={() => run(() => downloadSaves('All'))}
            />
            <FilePicker
              label="Import"
              accept=".zip,application/zip"
              onPick={([file]) => run(() => importFile(file!))}
            />
          </div>
        </header>
        <div class="storage-card">
          <SaveList saves={saves} tasks={tasks} />
          {all !== undefined && saves.length === 0 && (
            <p class="storage-empty">No app has saved anything yet.</p>
          )}
        </div>
        {persistent === false && (
          <p class="storage-note">
            The browser may clear this data if it runs short of room, so export now and then.{' '}
            <button type="button" class="storage-link" onClick={() => run(askToKeep)}>
              Ask it to keep the data
            </button>
          </p>
        )}
      </section>

      {copies.length > 0 && (
        <section>
          <h3>Kept copies</h3>
          <div class="storage-card">
            <SaveList saves={copies} tasks={tasks} />
          </div>
          <p class="storage-note">
            A copy is kept when an import replaces saves, or two tabs save the same app.
          </p>
        </section>
      )}

      <section>
        <h3>Files</h3>
        <FileBrowser
          apps={appsOf(app, saves)}
          standardDirectories={profile === undefined ? [] : sharedDirectoriesOf(profile)}
          tasks={tasks}
        />
      </section>

      <div class="storage-outcome">
        <p role="status">{outcome.status}</p>
        <p role="alert">{outcome.failure}</p>
        {(outcome.status ?? outcome.failure) !== undefined && (
          <IconButton icon="close" label="Dismiss" onClick={() => setOutcome({})} />
        )}
      </div>
      {question !== undefined && (
        <QuestionDialog question={question} onClose={() => setQuestion(undefined)} />
      )}
    </div>
  );
}

function appsOf(playing: AppName | undefined, saves: readonly SaveSummary[]): AppName[] {
  const apps = [playing, ...saves.map((save) => save.app)].filter((app) => app !== undefined);
  return [...new Map(apps.map((app) => [ownerOf(app), app])).values()];
}

async function importFile(file: File): Promise<string> {
  if (file.size > MAX_ARCHIVE_BYTES) {
    throw new RefusalError(`${file.name} is larger than ${formatBytes(MAX_ARCHIVE_BYTES)}.`);
  }
  const zip = new Uint8Array(await file.arrayBuffer());
  const { apps, sharedFiles, keptCopy } = await importSaves(zip, file.name);
  return [
    `Imported the saves of ${countOf(apps.length, 'app')} and ${countOf(sharedFiles, 'shared file')}.`,
    keptCopy ? 'What they replaced is kept as a copy.' : '',
    'Restart any app that is running to use them.',
  ].join(' ');
}

async function askToKeep(): Promise<string> {
  return (await requestPersistence())
    ? 'The browser will keep this data.'
    : 'The browser declined. It may agree once this site is installed or bookmarked.';
}
