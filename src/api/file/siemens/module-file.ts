import { currentDevice } from '../../../device/current-device.ts';
import { FILE_CAPACITY, foldCase, nameOf, parentOf } from '../../../device/storage/files.ts';
import type { FileHead } from '../../../device/storage/items.ts';
import { IOException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import type { Bytes } from '../../io/bytes.ts';
import * as files from '../file-system.ts';
import { appendText, OpenFile } from './open-file.ts';
import { INSIDE_STORAGE_PATH, OUTSIDE_STORAGE_PATH, resolveSiemensPath } from './paths.ts';

const MAX_OPEN_FILES = 10;
const MAX_LISTED_ENTRIES = 200;
/** The bits of FAT's attribute byte. */
const FAT = { readOnly: 0x01, hidden: 0x02, directory: 0x10, archive: 0x20 } as const;

export class OpenModuleFiles {
  count = 0;
}

/** `com.siemens.icm.io.File`, of the wireless modules. One object is one open file. */
export class SiemensModuleFile extends JavaObject {
  static readonly OUTSIDE_STORAGE_PATH = OUTSIDE_STORAGE_PATH;
  static readonly INSIDE_STORAGE_PATH = INSIDE_STORAGE_PATH;

  private file: OpenFile | null = null;

  static exists(name: string): boolean {
    return files.stat(resolveSiemensPath(name)) !== undefined;
  }

  static isDirectory(name: string): boolean {
    return headOf(name).directory;
  }

  static list(name: string, includeHidden = false): string[] {
    const heads = files.listDirectory(resolveSiemensPath(name));
    if (heads.length > MAX_LISTED_ENTRIES) {
      throw new IOException(`${name} has more than ${MAX_LISTED_ENTRIES} entries.`);
    }
    return heads.filter((head) => includeHidden || !head.hidden).map((head) => nameOf(head.path));
  }

  /** False if the name is taken or its parent is missing. */
  static mkdir(name: string): boolean {
    const path = resolveSiemensPath(name);
    if (files.stat(path) !== undefined || files.stat(parentOf(path)) === undefined) return false;
    files.create(path, 'directory');
    return true;
  }

  static delete(name: string): void {
    files.remove(resolveSiemensPath(name));
  }

  static copy(source: string, destination: string): void {
    files.copy(unprotected(resolveSiemensPath(source)), resolveSiemensPath(destination));
  }

  static rename(source: string, destination: string): void {
    files.move(unprotected(resolveSiemensPath(source)), resolveSiemensPath(destination));
  }

  static debugWrite(name: string, text: string): void {
    checkCanOpenAnother();
    appendText(resolveSiemensPath(name), text);
  }

  static getAttributes(name: string): number {
    const { writable, hidden, directory } = headOf(name);
    const type = directory ? FAT.directory : FAT.archive;
    return type | (writable ? 0 : FAT.readOnly) | (hidden ? FAT.hidden : 0);
  }

  static getIsHidden(name: string): boolean {
    return headOf(name).hidden;
  }

  static setHidden(name: string, hidden: boolean): void {
    files.setAttributes(resolveSiemensPath(name), { hidden });
  }

  /** Despite its name, the read-only bit. */
  static getCanRead(name: string): boolean {
    return !headOf(name).writable;
  }

  /** Despite its name, sets the read-only bit. */
  static setReadable(name: string, readOnly: boolean): void {
    SiemensModuleFile.setWriteable(name, !readOnly);
  }

  static getCanWrite(name: string): boolean {
    return headOf(name).writable;
  }

  static setWriteable(name: string, writable: boolean): void {
    files.setAttributes(resolveSiemensPath(name), { writable });
  }

  /** In seconds since 1970. */
  static getLastModified(name: string): number {
    return Math.floor(headOf(name).modified / 1000);
  }

  static getDirectorySize(name: string): number {
    if (!headOf(name).directory) throw new IOException(`${name} is not a directory.`);
    return files.directorySize(resolveSiemensPath(name), true);
  }

  static getTotalSize(drive: string): number {
    headOf(drive);
    return FILE_CAPACITY;
  }

  static spaceAvailable(): number {
    return files.availableSpace();
  }

  open(name: string): void {
    const path = resolveSiemensPath(name);
    if (this.file !== null) throw new IOException('The file is already open.');
    checkCanOpenAnother();
    this.file = new OpenFile(path);
    currentDevice().state(OpenModuleFiles).count += 1;
  }

  isOpen(): boolean {
    return this.file !== null;
  }

  close(): void {
    this.opened();
    this.file = null;
    currentDevice().state(OpenModuleFiles).count -= 1;
  }

  length(): number {
    return this.opened().length();
  }

  seek(position: number): number {
    return this.opened().seek(position);
  }

  read(buffer: Bytes, offset: number, length: number): number {
    unprotected(this.opened().path);
    return this.opened().read(buffer, offset, length);
  }

  write(bytes: Bytes, offset: number, length: number): number {
    return this.opened().write(bytes, offset, length);
  }

  truncate(length: number): void {
    this.opened().truncate(length);
  }

  private opened(): OpenFile {
    if (this.file === null) throw new IOException('The file is not open.');
    return this.file;
  }
}

function headOf(name: string): FileHead {
  return files.requireEntry(resolveSiemensPath(name));
}

function checkCanOpenAnother(): void {
  if (currentDevice().state(OpenModuleFiles).count >= MAX_OPEN_FILES) {
    throw new IOException(`At most ${MAX_OPEN_FILES} files can be open.`);
  }
}

/** The modules do not let a JAR be read, copied or moved. */
function unprotected(path: string): string {
  if (foldCase(path).endsWith('.jar')) throw new IOException(`"${nameOf(path)}" is protected.`);
  return path;
}
