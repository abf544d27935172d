import { zipSync } from 'fflate';
import { concatenate } from '../../../common/bytes.ts';
import { contentOf, nameOf } from '../files.ts';
import { appOf, isKind, type Item, SHARED } from '../items.ts';
import {
  ARCHIVE_FORMAT,
  ARCHIVE_VERSION,
  checksumLine,
  CHECKSUMS_PATH,
  INDEX_PATH,
} from './format.ts';

/** The same saves always give the same bytes. */
const ENTRY_DATE = '2000-01-01T12:00:00';
const MAX_LABEL_LENGTH = 40;

export function writeArchive(items: readonly Item[]): Uint8Array<ArrayBuffer> {
  const entries = new Map<string, Uint8Array>();
  /** Entries are numbered, and their names plain, so that they survive any file system. */
  const addData = (label: string, bytes: Uint8Array): string => {
    const plain = label.slice(-MAX_LABEL_LENGTH).replace(/[^\w.-]|\.$/g, '_');
    const path = `data/${entries.size + 1}-${plain}`;
    entries.set(path, bytes);
    return path;
  };

  const describeStores = (owner: string): object[] =>
    itemsOf(items, owner, 'store').map(({ address, head, parts }) => ({
      name: address.name,
      ...head,
      records: [...parts].map(([id, record]) => [id, record.length]),
      data: addData(`${address.name}.records`, concatenate([...parts.values()])),
    }));
  const describeFiles = (owner: string): object[] =>
    itemsOf(items, owner, 'file').map((file) => ({
      ...file.head,
      data: file.head.directory ? undefined : addData(nameOf(file.head.path), contentOf(file)),
    }));

  const owners = new Set(items.map((item) => item.address.owner));
  owners.delete(SHARED);
  const index = {
    format: ARCHIVE_FORMAT,
    version: ARCHIVE_VERSION,
    apps: [...owners].map((owner) => ({
      ...appOf(owner),
      stores: describeStores(owner),
      files: describeFiles(owner),
    })),
    sharedFiles: describeFiles(SHARED),
  };

  const encoder = new TextEncoder();
  entries.set(INDEX_PATH, encoder.encode(JSON.stringify(index)));
  const checksums = [...entries].map(([path, bytes]) => `${checksumLine(path, bytes)}\n`);
  entries.set(CHECKSUMS_PATH, encoder.encode(checksums.join('')));
  return zipSync(Object.fromEntries(entries), { level: 1, mtime: ENTRY_DATE });
}

function itemsOf<K extends 'store' | 'file'>(
  items: readonly Item[],
  owner: string,
  kind: K,
): Item<K>[] {
  return items.filter((item) => isKind(item, kind)).filter((item) => item.address.owner === owner);
}
