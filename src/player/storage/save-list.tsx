import type { VNode } from 'preact';
import { deleteSaves, restoreCopy, type SaveSummary } from '../../browser/storage/saves.ts';
import { IconButton, Row } from './controls.tsx';
import { downloadSaves } from './download.ts';
import { countOf, formatBytes, formatDate, listFacts } from './format.ts';
import type { Tasks } from './tasks.ts';

interface Props {
  readonly saves: readonly SaveSummary[];
  readonly tasks: Tasks;
}

export function SaveList({ saves, tasks }: Props): VNode {
  const sorted = saves.toSorted((a, b) => titleOf(a).localeCompare(titleOf(b)));
  return (
    <ul class="storage-list">
      {sorted.map((save) => (
        <SaveRow key={save.owner + save.copy} save={save} tasks={tasks} />
      ))}
    </ul>
  );
}

function titleOf(save: SaveSummary): string {
  return save.app?.name ?? 'Shared files';
}

function SaveRow({ save, tasks }: { save: SaveSummary; tasks: Tasks }): VNode {
  const title = titleOf(save);
  const isCopy = save.keptAt !== undefined;
  const subject = `${isCopy ? 'this copy' : 'the saves'} of ${title}`;
  const facts = listFacts(
    save.modified > 0 && formatDate(save.modified),
    formatBytes(save.bytes),
    save.files > 0 && countOf(save.files, 'file'),
    save.app?.vendor,
  );

  const restore = (): void =>
    tasks.run(async () => {
      await restoreCopy(save);
      return `The copy of ${title} is now in use. What it replaced is kept as a copy.`;
    });
  const remove = (): void =>
    tasks.ask({
      title: `Delete ${subject}?`,
      detail: { warning: 'This cannot be undone. Export first if you may want it back.' },
      action: 'Delete',
      onAnswer: () => tasks.run(() => deleteSaves(save).then(() => `Deleted ${subject}.`)),
    });

  return (
    <Row icon={isCopy ? 'copy' : 'app'} title={title} facts={facts}>
      {isCopy && <IconButton icon="restore" label={`Use ${subject}`} onClick={restore} />}
      <IconButton
        icon="download"
        label={`Export ${subject}`}
        onClick={() => tasks.run(() => downloadSaves(title, save))}
      />
      <IconButton icon="delete" label={`Delete ${subject}`} onClick={remove} />
    </Row>
  );
}
