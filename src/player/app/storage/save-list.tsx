import type { VNode } from 'preact';
import { deleteSaves, restoreCopy, type SaveSummary } from '../../../browser/storage/saves.ts';
import { IconButton } from '../ui/buttons.tsx';
import { countOf, formatBytes, formatDate, listFacts } from '../ui/format.ts';
import { DeleteButton } from './delete-button.tsx';
import { Row } from './row.tsx';
import type { Tasks } from './tasks.ts';
import { exportFile } from './transfer.ts';

interface Props {
  readonly saves: readonly SaveSummary[];
  readonly tasks: Tasks;
}

export function SaveList({ saves, tasks }: Props): VNode {
  const sorted = saves.toSorted((a, b) => titleOf(a).localeCompare(titleOf(b)));
  return (
    <ul>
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

  const restore = async (): Promise<string> => {
    await restoreCopy(save);
    return `The copy of ${title} is now in use. What it replaced is kept as a copy.`;
  };
  const remove = async (): Promise<string> => {
    await deleteSaves(save);
    return `Deleted ${subject}.`;
  };

  return (
    <Row icon={isCopy ? 'file' : 'phone'} title={title} facts={facts}>
      {isCopy && (
        <IconButton icon="restart" label={`Use ${subject}`} onClick={() => tasks.run(restore)} />
      )}
      <IconButton
        icon="download"
        label={`Export ${subject}`}
        onClick={() => tasks.run(() => exportFile(title, save))}
      />
      <DeleteButton
        subject={subject}
        warning="This cannot be undone. Export first if you may want it back."
        onDelete={() => tasks.run(remove)}
      />
    </Row>
  );
}
