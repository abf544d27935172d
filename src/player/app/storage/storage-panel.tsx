import type { VNode } from 'preact';
import { sharedDirectoriesOf } from '../../../api/file/layout.ts';
import type { Session } from '../../../browser/session.ts';
import { isPersistent, requestPersistence } from '../../../browser/storage/quota.ts';
import { listSaves, type SaveSummary } from '../../../browser/storage/saves.ts';
import { type AppName, ownerOf } from '../../../device/storage/items.ts';
import type { Notices } from '../notices.ts';
import { Button } from '../ui/buttons.tsx';
import { Picker, Section } from '../ui/fields.tsx';
import { CardSwitch } from './card-switch.tsx';
import { FileBrowser } from './file-browser.tsx';
import { SaveList } from './save-list.tsx';
import './storage.css';
import { type Tasks, useStored, useTasks } from './tasks.ts';
import { exportFile, importFile } from './transfer.ts';

interface Props {
  readonly notices: Notices;
  /** Of the app that is playing. Its folders are shown even while they are empty. */
  readonly session: Session | undefined;
}

/** Saves and files: export, import, browse, upload, download and delete. */
export function StoragePanel({ notices, session }: Props): VNode {
  const tasks = useTasks(notices);
  const all = useStored(tasks, listSaves);
  const saves = all?.filter((save) => save.keptAt === undefined && save.app !== undefined) ?? [];
  const copies = all?.filter((save) => save.keptAt !== undefined) ?? [];

  return (
    <>
      <Section title="Saves" footer={<SavesFooter tasks={tasks} />}>
        <SaveList saves={saves} tasks={tasks} />
        {all !== undefined && saves.length === 0 && (
          <p class="empty">No app has saved anything yet.</p>
        )}
      </Section>
      {copies.length > 0 && (
        <Section
          title="Kept copies"
          footer={
            <p class="note">
              A copy is kept when an import replaces saves, or two tabs save the same app.
            </p>
          }
        >
          <SaveList saves={copies} tasks={tasks} />
        </Section>
      )}
      <FileBrowser
        apps={appsOf(session?.app.suite, saves)}
        standardDirectories={session ? sharedDirectoriesOf(session.device.profile) : []}
        tasks={tasks}
      />
      {session?.app.mayUse('file') && (
        <div class="card">
          <CardSwitch device={session.device} />
        </div>
      )}
    </>
  );
}

function SavesFooter({ tasks }: { tasks: Tasks }): VNode {
  const persistent = useStored(tasks, isPersistent);
  return (
    <>
      <div class="actions">
        <Button
          icon="download"
          label="Export everything"
          onClick={() => tasks.run(() => exportFile('All'))}
        />
        <Picker
          picks="file"
          icon="upload"
          label="Import"
          onPick={([file]) => tasks.run(() => importFile(file!))}
        />
      </div>
      {persistent === false && (
        <p class="note">
          The browser may clear this data if it runs short of room, so export now and then.{' '}
          <button type="button" class="text-button" onClick={() => tasks.run(askToKeep)}>
            Ask it to keep the data
          </button>
        </p>
      )}
    </>
  );
}

function appsOf(playing: AppName | undefined, saves: readonly SaveSummary[]): AppName[] {
  const apps = [playing, ...saves.map((save) => save.app)].filter((app) => app !== undefined);
  return [...new Map(apps.map((app) => [ownerOf(app), app])).values()];
}

async function askToKeep(): Promise<string> {
  return (await requestPersistence())
    ? 'The browser will keep this data.'
    : 'The browser declined. It may agree once this site is installed or bookmarked.';
}
