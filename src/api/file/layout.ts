// Where a phone's roots and standard directories lie. A path here starts with a drive, as in
// `card/Images/a.png`, so the same files show under the root names of every profile.
import { currentDevice } from '../../device/current-device.ts';
import type { Profile } from '../../device/profile.ts';
import { type Drive, foldCase, parentOf } from '../../device/storage/files.ts';
import { splitUrlPath } from './file-url.ts';

/** Roots that apps hard-code, and that therefore open on every profile. In the form of `rootKey`. */
const WELL_KNOWN_ROOTS: Readonly<Record<Drive, readonly string[]>> = {
  phone: ['c', 'a', '0', 'root1', 'internal', 'phone memory'],
  card: ['e', 'b', '4', 'memory card', 'sdcard', 'cfcard', 'memorystick', 'mmc'],
};
const DIRECTORY_PROPERTY = /^fileconn\.dir\.\w+$/;
const DEFAULT_PRIVATE_DIRECTORY = 'phone/private';

/** What can change about the drives while an app runs. */
export class DriveState {
  cardInserted = true;
  /** Directories that an API has promised, beyond those of the profile. */
  readonly provided = new Set<string>();
}

class Layout {
  readonly drives = new Map<string, Drive>();
  /** These exist without being stored. Keyed by folded path. */
  readonly directories = new Map<string, string>([
    ['phone', 'phone'],
    ['card', 'card'],
  ]);
  readonly privateDirectory: string;

  constructor({ fileRoots, properties }: Profile) {
    fileRoots.forEach((root, index) =>
      this.drives.set(rootKey(root), index > 0 ? 'card' : 'phone'),
    );
    for (const root of WELL_KNOWN_ROOTS.phone) this.drives.set(root, 'phone');
    for (const root of WELL_KNOWN_ROOTS.card) this.drives.set(root, 'card');

    for (const [name, url] of Object.entries(properties)) {
      if (DIRECTORY_PROPERTY.test(name)) this.add(this.pathOf(url));
    }
    this.privateDirectory =
      this.pathOf(properties['fileconn.dir.private'] ?? '') || DEFAULT_PRIVATE_DIRECTORY;
    this.add(this.privateDirectory);
  }

  private pathOf(url: string): string {
    const [root = '', ...names] = splitUrlPath(url.replace(/^file:/, ''));
    const drive = this.drives.get(rootKey(root));
    return drive === undefined ? '' : [drive, ...names].join('/');
  }

  private add(directory: string): void {
    for (let path = directory; path !== ''; path = parentOf(path)) {
      this.directories.set(foldCase(path), path);
    }
  }
}

const layouts = new WeakMap<Profile, Layout>();

function currentLayout(): Layout {
  return layoutOf(currentDevice().profile);
}

function layoutOf(profile: Profile): Layout {
  const layout = layouts.get(profile) ?? new Layout(profile);
  layouts.set(profile, layout);
  return layout;
}

function rootKey(root: string): string {
  return foldCase(root).replace(/:?\/?$/, '');
}

export function driveOf(root: string): Drive | undefined {
  return currentLayout().drives.get(rootKey(root));
}

/** Whether the drive that a path is on is there. */
export function isMounted(path: string): boolean {
  return currentDevice().state(DriveState).cardInserted || !path.startsWith('card');
}

/** The profile's roots that are there, each ending in a slash. */
export function mountedRoots(): string[] {
  return currentDevice().profile.fileRoots.filter((root) => isMounted(driveOf(root)!));
}

/** Every app finds its own files here, so no spelling of a path leads to another app's. */
export function privateDirectory(): string {
  return currentLayout().privateDirectory;
}

/** Makes a directory exist from now on. Its parent must be a standard directory. */
export function provideDirectory(path: string): void {
  currentDevice().state(DriveState).provided.add(path);
}

/** The directories that the phone provides, which cannot be changed or removed. */
export function standardDirectories(): string[] {
  return [...currentLayout().directories.values(), ...currentDevice().state(DriveState).provided];
}

/** The standard directories of a profile that all apps share, such as the one for music. */
export function sharedDirectoriesOf(profile: Profile): string[] {
  const layout = layoutOf(profile);
  const leadsHome = (path: string): boolean => `${layout.privateDirectory}/`.startsWith(`${path}/`);
  return [...layout.directories.values()].filter((path) => !leadsHome(path));
}

export function isStandardDirectory(path: string): boolean {
  const folded = foldCase(path);
  if (currentLayout().directories.has(folded)) return true;
  const { provided } = currentDevice().state(DriveState);
  return provided.size > 0 && [...provided].some((other) => foldCase(other) === folded);
}
