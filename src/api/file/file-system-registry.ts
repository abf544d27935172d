import { currentDevice } from '../../device/current-device.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { requireNonNull } from '../lang/checks.ts';
import { ArrayEnumeration, type Enumeration } from '../util/enumeration.ts';
import { driveOf, DriveState, mountedRoots } from './layout.ts';

export interface FileSystemListener {
  rootChanged(state: number, rootName: string): void;
}

export const FileSystemListener = { ROOT_ADDED: 0, ROOT_REMOVED: 1 } as const;

export class RootListeners {
  readonly listeners = new Set<FileSystemListener>();
}

export class FileSystemRegistry extends JavaObject {
  static listRoots(): Enumeration<string> {
    return new ArrayEnumeration(mountedRoots());
  }

  static addFileSystemListener(listener: FileSystemListener): boolean {
    currentDevice().state(RootListeners).listeners.add(requireNonNull(listener));
    return true;
  }

  static removeFileSystemListener(listener: FileSystemListener): boolean {
    return currentDevice().state(RootListeners).listeners.delete(requireNonNull(listener));
  }
}

/** Puts the memory card into the current phone or takes it out, and tells the app's listeners. */
export function setCardInserted(inserted: boolean): void {
  const device = currentDevice();
  const drives = device.state(DriveState);
  if (drives.cardInserted === inserted) return;
  drives.cardInserted = inserted;

  const change = inserted ? FileSystemListener.ROOT_ADDED : FileSystemListener.ROOT_REMOVED;
  for (const root of device.profile.fileRoots.filter((name) => driveOf(name) === 'card')) {
    for (const listener of device.state(RootListeners).listeners) {
      device.events.post(listener, 'rootChanged', change, root);
    }
  }
}
