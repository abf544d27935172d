import { currentDevice } from '../../../device/current-device.ts';
import { nameOf, parentOf } from '../../../device/storage/files.ts';
import { IOException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import type { Bytes } from '../../io/bytes.ts';
import { succeeds } from '../../io/exceptions.ts';
import * as files from '../file-system.ts';
import { appendText, OpenFile } from './open-file.ts';
import {
  INSIDE_STORAGE_PATH,
  isAbsolute,
  OUTSIDE_STORAGE_PATH,
  resolveSiemensPath,
  spellSiemensPath,
} from './paths.ts';

const SUCCESS = 1;
const FAILURE = -1;

/** A descriptor works with any `File` object. */
export class Descriptors {
  readonly open = new Map<number, OpenFile>();
  last = 0;
}

/**
 * `com.siemens.mp.io.File`, as on the S55. A bad descriptor, or a file or directory that is missing,
 * gives a negative result; any other fault is an `IOException`.
 */
export class SiemensPhoneFile extends JavaObject {
  static readonly OUTSIDE_STORAGE_PATH = OUTSIDE_STORAGE_PATH;
  static readonly INSIDE_STORAGE_PATH = INSIDE_STORAGE_PATH;
  static readonly STORAGE_DRIVE = 'a:';

  static checkFileName(name: string): number {
    resolveSiemensPath(name);
    return isAbsolute(name) ? OUTSIDE_STORAGE_PATH : INSIDE_STORAGE_PATH;
  }

  /** The absolute form of a path. */
  static buildPath(name: string): string {
    return spellSiemensPath(resolveSiemensPath(name));
  }

  static exists(name: string): number {
    return files.stat(resolveSiemensPath(name)) === undefined ? FAILURE : SUCCESS;
  }

  static isDirectory(name: string): boolean {
    return files.stat(resolveSiemensPath(name))?.directory ?? false;
  }

  static list(name: string): string[] {
    return files.listDirectory(resolveSiemensPath(name)).map((head) => nameOf(head.path));
  }

  static spaceAvailable(): number {
    return files.availableSpace();
  }

  static delete(name: string): number {
    return ifExists(name, files.remove);
  }

  static copy(source: string, destination: string): number {
    const to = resolveSiemensPath(destination);
    return ifExists(source, (from) => files.copy(from, to));
  }

  static rename(source: string, destination: string): number {
    const to = resolveSiemensPath(destination);
    return ifExists(source, (from) => files.move(from, to));
  }

  static debugWrite(name: string, text: string): number {
    return succeeds(() => appendText(resolveSiemensPath(name), text)) ? SUCCESS : FAILURE;
  }

  static truncate(descriptor: number, length: number): void {
    const file = fileOf(descriptor);
    if (file === undefined) throw new IOException(`There is no descriptor ${descriptor}.`);
    file.truncate(length);
  }

  open(name: string): number {
    const path = resolveSiemensPath(name);
    if (files.stat(parentOf(path)) === undefined) return FAILURE;
    const file = new OpenFile(path);
    const descriptors = currentDevice().state(Descriptors);
    descriptors.open.set(++descriptors.last, file);
    return descriptors.last;
  }

  close(descriptor: number): number {
    return currentDevice().state(Descriptors).open.delete(descriptor) ? 0 : FAILURE;
  }

  length(descriptor: number): number {
    return fileOf(descriptor)?.length() ?? FAILURE;
  }

  seek(descriptor: number, position: number): number {
    return position < 0 ? FAILURE : (fileOf(descriptor)?.seek(position) ?? FAILURE);
  }

  read(descriptor: number, buffer: Bytes, offset: number, length: number): number {
    return fileOf(descriptor)?.read(buffer, offset, length) ?? FAILURE;
  }

  write(descriptor: number, bytes: Bytes, offset: number, length: number): number {
    return fileOf(descriptor)?.write(bytes, offset, length) ?? FAILURE;
  }
}

function fileOf(descriptor: number): OpenFile | undefined {
  return currentDevice().state(Descriptors).open.get(descriptor);
}

function ifExists(name: string, operation: (path: string) => void): number {
  const path = resolveSiemensPath(name);
  if (files.stat(path) === undefined) return FAILURE;
  operation(path);
  return SUCCESS;
}
