// The one file system behind all the file APIs. Paths are those of layout.ts, and match in any case.
// Each function that changes something makes one commit, or throws an `IOException`.
import { currentDevice } from '../../device/current-device.ts';
import {
  chunksAfterCut,
  chunksAfterWrite,
  FILE_CAPACITY,
  fileAddress,
  foldCase,
  joinPath,
  nameOf,
  newFileHead,
  parentOf,
  readChunks,
} from '../../device/storage/files.ts';
import {
  type Change,
  type FileHead,
  HEAD_OVERHEAD,
  idOf,
  type Item,
  ownerOf,
  removalOf,
  SHARED,
} from '../../device/storage/items.ts';
import { IOException } from '../../vm/runtime/exceptions.ts';
import { isMounted, isStandardDirectory, privateDirectory, standardDirectories } from './layout.ts';

const FULL = 'The file system is full.';

type File = Item<'file'>;

export type Attributes = Partial<Pick<FileHead, 'hidden' | 'readable' | 'writable'>>;

/** What there is at a path, if anything. Its `path` is the stored one: take only the name from it. */
export function stat(path: string): FileHead | undefined {
  if (!isMounted(path)) return undefined;
  return isStandardDirectory(path) ? newFileHead(path, true, 0) : find(path)?.head;
}

export function requireEntry(path: string): FileHead {
  const head = stat(path);
  if (head === undefined) throw new IOException(`"${nameOf(path)}" does not exist.`);
  return head;
}

/** The content of a directory, hidden entries included, in order of name. */
export function listDirectory(path: string): FileHead[] {
  const { directory, readable } = requireEntry(path);
  if (!directory) throw new IOException(`"${nameOf(path)}" is not a directory.`);
  if (!readable) throw new IOException(`"${nameOf(path)}" is not readable.`);

  const heads = new Map<string, FileHead>();
  const stored = storedBelow(path).map(([below, file]) => [below, file.head] as const);
  const standard = standardDirectories().map((at) => [at, newFileHead(at, true, 0)] as const);
  for (const [at, head] of [...stored, ...standard]) {
    if (foldCase(parentOf(at)) === foldCase(path)) heads.set(foldCase(at), head);
  }
  return [...heads.keys()].sort().map((key) => heads.get(key)!);
}

export function directorySize(path: string, includeSubdirectories: boolean): number {
  let size = 0;
  for (const [at, file] of storedBelow(path)) {
    const isChild = foldCase(parentOf(at)) === foldCase(path);
    if (isChild || includeSubdirectories) size += file.head.length;
  }
  return size;
}

/** The drives share one capacity. */
export function usedSpace(): number {
  const { host, suite } = currentDevice();
  return host.storage.used(SHARED, 'file') + host.storage.used(ownerOf(suite), 'file');
}

export function availableSpace(): number {
  return Math.max(0, Math.min(FILE_CAPACITY - usedSpace(), currentDevice().host.storage.room()));
}

export function create(path: string, type: 'file' | 'directory'): void {
  checkVacant(path);
  const head = newFileHead(path, type === 'directory', currentDevice().clock.date());
  checkFits(HEAD_OVERHEAD);
  commit([placement(path, head, new Map())]);
}

export function createIfMissing(path: string): void {
  if (stat(path) === undefined) create(path, 'file');
}

/** Removes a file or an empty directory. */
export function remove(path: string): void {
  const entry = requireWritable(requireStored(path));
  if (entry.head.directory && storedBelow(path).length > 0) {
    throw new IOException(`"${nameOf(path)}" is not empty.`);
  }
  commit([removalOf(entry)]);
}

/** Moves a file, or a directory with all that is in it. */
export function move(from: string, to: string): void {
  const entry = requireStored(from);
  const isRespelling = foldCase(from) === foldCase(to) && nameOf(entry.head.path) !== nameOf(to);
  if (!isRespelling) checkVacant(to);
  if (isBelow(to, from)) throw new IOException('A directory cannot be moved into itself.');

  const changes = new Map<string, Change>();
  for (const [at, file] of [[from, entry] as const, ...storedBelow(from)]) {
    const moved = placement([to, ...namesBelow(at, from)].join('/'), file.head, file.parts);
    changes.set(idOf(file.address), removalOf(file));
    changes.set(idOf(moved.address), moved);
  }
  commit([...changes.values()]);
}

/** Copies a file, replacing any file at `to`. */
export function copy(from: string, to: string): void {
  const source = readableFile(from);
  if (stat(to) === undefined) checkVacant(to);
  else writableFile(to);
  const head = newFileHead(to, false, currentDevice().clock.date());
  const copied = placement(to, { ...head, length: source.head.length }, new Map(source.parts));
  checkFits(source.size - (find(to)?.size ?? 0));
  commit([copied]);
}

export function setAttributes(path: string, attributes: Attributes): void {
  const { address, head } = requireStored(path);
  commit([{ address, head: { ...head, ...attributes } }]);
}

/** Reads as much as there is of what would fill `target`, and returns how much that was. */
export function read(path: string, position: number, target: Uint8Array): number {
  const { head, parts } = readableFile(path);
  const count = Math.max(0, Math.min(target.length, head.length - position));
  readChunks(parts, position, target.subarray(0, count));
  return count;
}

/** Writes at a position, or at the end if that comes first. Returns the position after the bytes. */
export function write(path: string, position: number, bytes: Uint8Array): number {
  const file = writableFile(path);
  const start = Math.min(position, file.head.length);
  const end = start + bytes.length;
  if (end === start) return end;
  checkFits(end - file.head.length);
  resize(file, Math.max(end, file.head.length), chunksAfterWrite(file.parts, start, bytes));
  return end;
}

/** Does nothing if the file is no longer than `length`. */
export function truncate(path: string, length: number): void {
  const file = writableFile(path);
  if (length < file.head.length) resize(file, length, chunksAfterCut(file.parts, length));
}

export function readableFile(path: string): File {
  const file = requireFile(path);
  if (!file.head.readable) throw new IOException(`"${nameOf(path)}" is not readable.`);
  return file;
}

export function writableFile(path: string): File {
  return requireWritable(requireFile(path));
}

function requireFile(path: string): File {
  if (requireEntry(path).directory) throw new IOException(`"${nameOf(path)}" is a directory.`);
  return find(path)!;
}

function requireStored(path: string): File {
  requireEntry(path);
  if (isStandardDirectory(path)) throw new IOException(`"${nameOf(path)}" belongs to the phone.`);
  return find(path)!;
}

function requireWritable(file: File): File {
  if (!file.head.writable) throw new IOException(`"${nameOf(file.head.path)}" is read-only.`);
  return file;
}

function checkVacant(path: string): void {
  if (stat(path) !== undefined) throw new IOException(`"${nameOf(path)}" already exists.`);
  const parent = stat(parentOf(path));
  if (parent?.directory !== true) throw new IOException(`"${nameOf(path)}" has no directory.`);
  if (!parent.writable) throw new IOException(`The directory of "${nameOf(path)}" is read-only.`);
}

function resize({ address, head }: File, length: number, parts: Change['parts']): void {
  const modified = currentDevice().clock.date();
  commit([{ address, head: { ...head, length, modified }, parts }]);
}

function checkFits(growth: number): void {
  if (growth > 0 && growth > FILE_CAPACITY - usedSpace()) throw new IOException(FULL);
}

function commit(changes: readonly Change[]): void {
  if (!currentDevice().host.storage.commit(changes)) throw new IOException(FULL);
}

function isBelow(path: string, directory: string): boolean {
  return foldCase(path).startsWith(`${foldCase(directory)}/`);
}

function namesBelow(path: string, directory: string): string[] {
  return path.split('/').slice(directory.split('/').length);
}

/** Private files are stored by their path inside the private directory, wherever a profile has it. */
function locate(path: string): { owner: string; storedPath: string } {
  const home = privateDirectory();
  if (!isBelow(path, home)) return { owner: SHARED, storedPath: path };
  return { owner: ownerOf(currentDevice().suite), storedPath: namesBelow(path, home).join('/') };
}

function find(path: string): File | undefined {
  const { owner, storedPath } = locate(path);
  return currentDevice().host.storage.get(fileAddress(owner, storedPath));
}

function placement(path: string, head: FileHead, parts: Item['parts']): Change {
  const { owner, storedPath } = locate(path);
  const address = fileAddress(owner, storedPath);
  return { address, head: { ...head, path: storedPath }, parts, replace: true };
}

/** All that is stored under a directory, at any depth, with its path. */
function storedBelow(directory: string): (readonly [string, File])[] {
  const { host, suite } = currentDevice();
  const home = privateDirectory();
  const shared = host.storage.list(SHARED, 'file').filter(({ head }) => !isBelow(head.path, home));
  const own = host.storage.list(ownerOf(suite), 'file');
  return [
    ...shared.map((file) => [file.head.path, file] as const),
    ...own.map((file) => [joinPath(home, file.head.path), file] as const),
  ].filter(([path]) => isBelow(path, directory));
}
