// How files lie in items: a name without case, and content cut into chunks.
import { type Address, createItem, type FileHead, idOf, isKind, type Item } from './items.ts';

/** Part of the stored format. A write copies each chunk that it touches, so chunks are small. */
export const CHUNK_SIZE = 8192;
/** What the shared files and one app's private files may take together. All are held in memory. */
export const FILE_CAPACITY = 256 * 1024 * 1024;
const MAX_NAME_LENGTH = 255;

/** The top directories of the shared files. Each root of a profile leads to one of them. */
export type Drive = 'phone' | 'card';

const FORBIDDEN_CHARACTERS = /[\p{Cc}:/\\*?|<>"]/u;

/** Whether a file or directory can have this name. The rules are those of FAT. */
export function isValidName(name: string): boolean {
  if (name === '' || name === '.' || name === '..') return false;
  return name.length <= MAX_NAME_LENGTH && !FORBIDDEN_CHARACTERS.test(name);
}

export function foldCase(path: string): string {
  return path.toLowerCase();
}

/** The path of the directory above, which is empty at the top. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function joinPath(directory: string, name: string): string {
  return directory === '' ? name : `${directory}/${name}`;
}

export function fileAddress(owner: string, path: string): Address<'file'> {
  return { owner, kind: 'file', name: foldCase(path) };
}

export function newFileHead(path: string, directory: boolean, modified: number): FileHead {
  return { path, directory, length: 0, modified, hidden: false, readable: true, writable: true };
}

export function createDirectory(owner: string, path: string, modified: number): Item<'file'> {
  return createItem(fileAddress(owner, path), newFileHead(path, true, modified));
}

export function createFile(owner: string, head: FileHead, content: Uint8Array): Item<'file'> {
  const chunks = chunksAfterWrite(new Map(), 0, content);
  return createItem(fileAddress(owner, head.path), { ...head, length: content.length }, chunks);
}

/** Fills `target` from a position. A chunk that was lost reads as zeros. */
export function readChunks(chunks: Item['parts'], position: number, target: Uint8Array): void {
  for (let done = 0; done < target.length;) {
    const start = (position + done) % CHUNK_SIZE;
    const count = Math.min(CHUNK_SIZE - start, target.length - done);
    const chunk = chunks.get(Math.floor((position + done) / CHUNK_SIZE));
    const found = chunk?.subarray(start, start + count) ?? new Uint8Array();
    target.set(found, done);
    target.fill(0, done + found.length, done + count);
    done += count;
  }
}

export function contentOf(file: Item<'file'>): Uint8Array<ArrayBuffer> {
  const content = new Uint8Array(file.head.length);
  readChunks(file.parts, 0, content);
  return content;
}

/** New copies of just the chunks that a write touches. */
export function chunksAfterWrite(
  chunks: Item['parts'],
  position: number,
  bytes: Uint8Array,
): Map<number, Uint8Array> {
  const written = new Map<number, Uint8Array>();
  for (let done = 0; done < bytes.length;) {
    const index = Math.floor((position + done) / CHUNK_SIZE);
    const start = (position + done) % CHUNK_SIZE;
    const count = Math.min(CHUNK_SIZE - start, bytes.length - done);
    const old = chunks.get(index);
    const chunk = new Uint8Array(Math.max(old?.length ?? 0, start + count));
    if (old !== undefined) chunk.set(old);
    chunk.set(bytes.subarray(done, done + count), start);
    written.set(index, chunk);
    done += count;
  }
  return written;
}

/** The chunks to shorten or delete so that a file ends at `length`. */
export function chunksAfterCut(
  chunks: Item['parts'],
  length: number,
): Map<number, Uint8Array | undefined> {
  const cut = new Map<number, Uint8Array | undefined>();
  for (const [index, chunk] of chunks) {
    const kept = length - index * CHUNK_SIZE;
    if (kept < chunk.length) cut.set(index, kept > 0 ? chunk.slice(0, kept) : undefined);
  }
  return cut;
}

/**
 * Adds the directories that files lie in and that are not stored themselves: those that a profile
 * provides, and any that another tab has deleted.
 */
export function withParentDirectories(items: readonly Item[]): Item[] {
  const all = new Map(items.map((item) => [idOf(item.address), item]));
  // The loop also visits the directories that it adds.
  for (const item of all.values()) {
    if (!isKind(item, 'file') || !item.head.path.includes('/')) continue;
    const parent = createDirectory(item.address.owner, parentOf(item.head.path), 0);
    if (!all.has(idOf(parent.address))) all.set(idOf(parent.address), parent);
  }
  return [...all.values()];
}
