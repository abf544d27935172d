import { fitsFilter } from '../../common/wildcards.ts';
import {
  FILE_CAPACITY,
  foldCase,
  isValidName,
  nameOf,
  newFileHead,
} from '../../device/storage/files.ts';
import type { FileHead } from '../../device/storage/items.ts';
import { IllegalArgumentException, IOException } from '../../vm/runtime/exceptions.ts';
import { READ, WRITE } from '../connector/protocols.ts';
import type { OutputStream } from '../io/output-stream.ts';
import { requireNonNull } from '../lang/checks.ts';
import { ArrayEnumeration, type Enumeration } from '../util/enumeration.ts';
import { ConnectionClosedException, IllegalModeException } from './exceptions.ts';
import { FileInputStream, FileOutputStream } from './file-streams.ts';
import * as files from './file-system.ts';
import { escapePath, unescapeName } from './file-url.ts';
import { isMounted, mountedRoots } from './layout.ts';
import { type Location, pathOf } from './location.ts';
import { StreamSource } from './stream-source.ts';

/** What `file:///` names: the directory that holds the roots. */
const TOP = newFileHead('', true, 0);

type Access = typeof READ | typeof WRITE;

/** JSR 75's connection to a file or directory, which need not exist. */
export class FileConnection extends StreamSource {
  protected location: Location;

  /** @internal */
  constructor(location: Location, mode: number) {
    super(mode);
    this.location = location;
  }

  /** Java's `openOutputStream(long)`. Writing overwrites from there, and then appends. */
  openOutputStreamAt(offset: number): OutputStream {
    return this.openOutput(checkOffset(offset));
  }

  exists(): boolean {
    return this.inspect() !== undefined;
  }

  isDirectory(): boolean {
    return this.inspect()?.directory ?? false;
  }

  isHidden(): boolean {
    return this.inspect()?.hidden ?? false;
  }

  canRead(): boolean {
    return this.inspect()?.readable ?? false;
  }

  canWrite(): boolean {
    return this.inspect()?.writable ?? false;
  }

  lastModified(): number {
    return this.inspect()?.modified ?? 0;
  }

  fileSize(): number {
    const head = this.inspect();
    if (head?.directory === true) throw new IOException(`${this.getURL()} is a directory.`);
    return head?.length ?? -1;
  }

  directorySize(includeSubdirectories: boolean): number {
    const head = this.inspect();
    if (head === undefined) return -1;
    if (!head.directory) throw new IOException(`${this.getURL()} is not a directory.`);
    return files.directorySize(pathOf(this.location), includeSubdirectories);
  }

  totalSize(): number {
    return isMounted(this.pathFor(READ)) ? FILE_CAPACITY : -1;
  }

  availableSize(): number {
    return isMounted(this.pathFor(READ)) ? files.availableSpace() : -1;
  }

  usedSize(): number {
    return isMounted(this.pathFor(READ)) ? files.usedSpace() : -1;
  }

  /** The names in a directory that are not hidden. Those of directories end in a slash. */
  list(): Enumeration<string> {
    return this.listMatching('*', false);
  }

  /** Java's `list(String, boolean)`. In the filter, `*` stands for any text. */
  listMatching(filter: string, includeHidden: boolean): Enumeration<string> {
    return new ArrayEnumeration(this.entries(filter, includeHidden));
  }

  setHidden(hidden: boolean): void {
    files.setAttributes(this.pathFor(WRITE), { hidden });
  }

  setReadable(readable: boolean): void {
    files.setAttributes(this.pathFor(WRITE), { readable });
  }

  setWritable(writable: boolean): void {
    files.setAttributes(this.pathFor(WRITE), { writable });
  }

  create(): void {
    const path = this.pathFor(WRITE);
    if (this.location.endsInSlash) throw new IOException(`${this.getURL()} names a directory.`);
    files.create(path, 'file');
  }

  mkdir(): void {
    files.create(this.pathFor(WRITE), 'directory');
  }

  delete(): void {
    files.remove(this.pathFor(WRITE));
    this.closeStreams();
  }

  truncate(length: number): void {
    files.truncate(this.pathFor(WRITE), checkOffset(length));
  }

  /** Renames within the directory. The connection follows the file. */
  rename(newName: string): void {
    this.checkAccess(WRITE);
    const renamed = this.sibling(newName);
    this.moveTo(renamed);
    this.location = renamed;
  }

  /** Moves the connection from a directory to something in it, or with `..` to its parent. */
  setFileConnection(fileName: string): void {
    this.checkOpen();
    const name = requireNonNull(fileName) === '..' ? undefined : parseName(fileName);
    if (this.head()?.directory !== true) {
      throw new IOException(`${this.getURL()} is not a directory.`);
    }
    const { host, names } = this.location;
    if (name === undefined && names.length <= 1) throw new IOException('A root has no parent.');

    const reached = name === undefined ? names.slice(0, -1) : [...names, name];
    const head = files.stat(pathOf({ ...this.location, names: reached }));
    if (head === undefined) throw new IllegalArgumentException(`"${fileName}" does not exist.`);
    this.location = { host, names: reached, endsInSlash: head.directory };
  }

  /** Unescaped, and empty for a root. */
  getName(): string {
    const { names, endsInSlash } = this.location;
    if (names.length <= 1) return '';
    return (this.head()?.directory ?? endsInSlash) ? `${names.at(-1)}/` : names.at(-1)!;
  }

  /** Unescaped, from the root to the slash before the name. */
  getPath(): string {
    const { names } = this.location;
    const directories = names.length <= 1 ? names : names.slice(0, -1);
    return ['', ...directories, ''].join('/');
  }

  getURL(): string {
    return `file://${this.location.host}${escapePath(this.getPath() + this.getName())}`;
  }

  protected createInput(): FileInputStream {
    return new FileInputStream(this.pathFor(READ));
  }

  protected createOutput(offset: number): FileOutputStream {
    return new FileOutputStream(this.pathFor(WRITE), offset);
  }

  protected entries(filter: string, includeHidden: boolean): string[] {
    const path = this.pathFor(READ);
    const pattern = unescapeName(requireNonNull(filter));
    // With a character added, since a filter of stars alone leaves no name.
    if (!isValidName(`${pattern.replaceAll('*', '')}_`)) {
      throw new IllegalArgumentException(`Not a filter of names: ${filter}`);
    }
    const matches = (name: string): boolean => fitsFilter(foldCase(name), foldCase(pattern));
    if (path === '') return mountedRoots().filter(matches);

    return files
      .listDirectory(path)
      .filter((head) => (includeHidden || !head.hidden) && matches(nameOf(head.path)))
      .map((head) => nameOf(head.path) + (head.directory ? '/' : ''));
  }

  protected sibling(name: string): Location {
    return { ...this.location, names: [...this.location.names.slice(0, -1), parseName(name)] };
  }

  protected moveTo(destination: Location): void {
    files.move(this.pathFor(WRITE), pathOf(destination));
    this.closeStreams();
  }

  private head(): FileHead | undefined {
    return this.location.names.length === 0 ? TOP : files.stat(pathOf(this.location));
  }

  private inspect(): FileHead | undefined {
    this.checkAccess(READ);
    return this.head();
  }

  private pathFor(access: Access): string {
    this.checkAccess(access);
    return pathOf(this.location);
  }

  private checkAccess(access: Access): void {
    this.checkOpen();
    if ((this.mode & access) === 0) {
      throw new IllegalModeException(`Not open for ${access === READ ? 'reading' : 'writing'}.`);
    }
  }

  private checkOpen(): void {
    if (!this.isOpen()) throw new ConnectionClosedException('The connection is closed.');
  }
}

function checkOffset(offset: number): number {
  if (offset < 0) throw new IllegalArgumentException(`The offset ${offset} is negative.`);
  return offset;
}

/** One name, in either form, which may end in a slash as those from `list` do. */
function parseName(text: string): string {
  const name = unescapeName(requireNonNull(text)).replace(/\/$/, '');
  if (name.includes('/')) throw new IllegalArgumentException(`"${text}" is a path, not a name.`);
  if (!isValidName(name)) throw new IOException(`Not a file name: ${text}`);
  return name;
}
