import type { VNode } from 'preact';
import { deleteFile, readFile } from '../../../browser/storage/stored-files.ts';
import { nameOf } from '../../../device/storage/files.ts';
import type { FileHead } from '../../../device/storage/items.ts';
import { IconButton } from '../ui/buttons.tsx';
import { download } from '../ui/download.ts';
import { formatBytes, formatDate, listFacts } from '../ui/format.ts';
import { DeleteButton } from './delete-button.tsx';
import { Row } from './row.tsx';
import type { Tasks } from './tasks.ts';

interface Props {
  readonly owner: string;
  readonly head: FileHead;
  /** A folder that the phone provides cannot be deleted. */
  readonly isStandard: boolean;
  readonly tasks: Tasks;
  readonly onOpen: () => void;
}

export function FileRow({ owner, head, isStandard, tasks, onOpen }: Props): VNode {
  const { path, directory } = head;
  const name = nameOf(path);
  const facts = listFacts(
    directory ? 'Folder' : formatBytes(head.length),
    head.modified > 0 && formatDate(head.modified),
    head.hidden && 'hidden',
    !head.writable && 'read-only',
  );

  const save = async (): Promise<string> => {
    download(name, await readFile(owner, path));
    return `Downloaded “${name}”.`;
  };
  const remove = async (): Promise<string> => {
    await deleteFile(owner, path);
    return `Deleted “${name}”.`;
  };

  return (
    <Row
      icon={directory ? 'folder' : 'file'}
      title={name}
      facts={facts}
      onOpen={directory ? onOpen : undefined}
    >
      {!directory && (
        <IconButton icon="download" label={`Download ${name}`} onClick={() => tasks.run(save)} />
      )}
      {!isStandard && (
        <DeleteButton
          subject={name}
          warning={`${directory ? 'All that is in it goes too. ' : ''}This cannot be undone.`}
          onDelete={() => tasks.run(remove)}
        />
      )}
    </Row>
  );
}
