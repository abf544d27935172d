// The files as the user sees them: those that apps share, or one app's private ones.
import { promisifyRequest } from 'idb-keyval';
import {
  contentOf,
  createDirectory,
  createFile,
  FILE_CAPACITY,
  fileAddress,
  foldCase,
  isValidName,
  joinPath,
  nameOf,
  newFileHead,
  withParentDirectories,
} from '../../device/storage/files.ts';
import { parseFileHead } from '../../device/storage/heads.ts';
import {
  type Address,
  createItem,
  type FileHead,
  type Item,
  replacementBy,
} from '../../device/storage/items.ts';
import { RefusalError } from '../../suite/suite.ts';
import {
  LIVE,
  pathOf,
  renewRevisions,
  revisionKey,
  scopeOf,
  transact,
  writeChange,
} from './database.ts';
import { publishFileNews } from './file-news.ts';
import { ItemReader } from './read-items.ts';

interface Edit {
  readonly written?: readonly Item[];
  readonly deleted?: readonly Address[];
}

/** Every file and directory of an owner, at any depth. */
export function listFiles(owner: string): Promise<FileHead[]> {
  return transact('readonly', (store) => readHeads(store, owner));
}

export async function readFile(owner: string, path: string): Promise<Uint8Array<ArrayBuffer>> {
  const [file] = await transact('readonly', (store) =>
    new ItemReader(store).items(pathOf(LIVE, fileAddress(owner, path))),
  );
  if (file === undefined) throw new RefusalError(`"${nameOf(path)}" is no longer there.`);
  return contentOf(file as Item<'file'>);
}

/** Adds all the files to a directory, or none. Each replaces any file of its name. */
export async function addFiles(owner: string, directory: string, files: File[]): Promise<void> {
  const addedBytes = files.reduce((sum, file) => sum + file.size, 0);
  checkFits(addedBytes);
  const written = await Promise.all(
    files.map(async (file) => {
      const head = newFileHead(checkedPath(directory, file.name), false, file.lastModified);
      return createFile(owner, head, new Uint8Array(await file.arrayBuffer()));
    }),
  );
  const names = new Set(written.map((file) => file.address.name));

  await edit(owner, (heads) => {
    const replaced = heads.filter((head) => names.has(foldCase(head.path)));
    const folder = replaced.find((head) => head.directory);
    if (folder !== undefined) throw new RefusalError(`"${nameOf(folder.path)}" is a folder here.`);
    checkFits(addedBytes + totalLength(heads) - totalLength(replaced));
    return { written };
  });
}

export function addDirectory(owner: string, directory: string, name: string): Promise<void> {
  return edit(owner, (heads) => {
    const path = checkedPath(directory, name);
    if (heads.some((head) => foldCase(head.path) === foldCase(path))) {
      throw new RefusalError(`There is already something called "${name}" here.`);
    }
    return { written: [createDirectory(owner, path, Date.now())] };
  });
}

/** Deletes a file, or a directory with all that is in it. */
export function deleteFile(owner: string, path: string): Promise<void> {
  const prefix = foldCase(`${path}/`);
  return edit(owner, (heads) => ({
    deleted: heads
      .filter((head) => foldCase(`${head.path}/`).startsWith(prefix))
      .map((head) => fileAddress(owner, head.path)),
  }));
}

async function edit(owner: string, plan: (heads: FileHead[]) => Edit): Promise<void> {
  const news = await transact('readwrite', async (store) => {
    const { written = [], deleted = [] } = plan(await readHeads(store, owner));
    const changes = [
      ...written.map(replacementBy),
      ...deleted.map((address) => ({ address, head: undefined })),
    ];
    const before = new Map<string, unknown>();
    for (const scope of new Set(changes.map((change) => scopeOf(change.address)))) {
      before.set(scope, await promisifyRequest(store.get(revisionKey(scope))));
    }
    for (const change of changes) writeChange(store, LIVE, change);
    return { owner, written, deleted, before, revision: renewRevisions(store, changes) };
  });
  publishFileNews(news);
}

async function readHeads(store: IDBObjectStore, owner: string): Promise<FileHead[]> {
  const stored = await new ItemReader(store).heads([LIVE, owner, 'file']);
  const files = stored
    .flatMap(({ value }) => parseFileHead(value) ?? [])
    .map((head) => createItem(fileAddress(owner, head.path), head));
  return withParentDirectories(files).map((file) => file.head as FileHead);
}

function checkedPath(directory: string, name: string): string {
  if (isValidName(name)) return joinPath(directory, name);
  throw new RefusalError(
    `"${name}" cannot be a name on a phone. Leave out : / \\ * ? | < > and ".`,
  );
}

function totalLength(heads: readonly FileHead[]): number {
  return heads.reduce((sum, head) => sum + head.length, 0);
}

function checkFits(bytes: number): void {
  if (bytes <= FILE_CAPACITY) return;
  throw new RefusalError(
    `That does not fit: the phone holds ${FILE_CAPACITY / 2 ** 20} MB of files.`,
  );
}
