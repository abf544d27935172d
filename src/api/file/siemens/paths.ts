// The paths of both Siemens `File` classes. Either slash separates names.
import { isValidName, joinPath } from '../../../device/storage/files.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { requireNonNull } from '../../lang/checks.ts';
import { driveOf, privateDirectory, provideDirectory } from '../layout.ts';

export const OUTSIDE_STORAGE_PATH = 0;
export const INSIDE_STORAGE_PATH = 1;

const MEDIA_DIRECTORIES = ['phone/Ringing Tone', 'phone/Bitmap', 'phone/Animation'];
const ABSOLUTE = /^(?:(\w):|[\\/])/;

export function isAbsolute(name: string): boolean {
  return ABSOLUTE.test(name);
}

/** A name's path in the file system. A relative one leads into the app's `storage` directory. */
export function resolveSiemensPath(name: string): string {
  const storage = joinPath(privateDirectory(), 'storage');
  for (const directory of [storage, ...MEDIA_DIRECTORIES]) provideDirectory(directory);

  const [prefix = '', letter = 'a'] = ABSOLUTE.exec(requireNonNull(name)) ?? [];
  const base = prefix === '' ? storage : driveOf(letter);
  const names = name
    .slice(prefix.length)
    .split(/[\\/]/)
    .filter((part) => part !== '');
  if (base === undefined || !names.every(isValidName)) {
    throw new IllegalArgumentException(`Not a valid path: ${name}`);
  }
  return [base, ...names].join('/');
}

/** A path of the file system as a Siemens phone spells it. */
export function spellSiemensPath(path: string): string {
  const [drive, ...names] = path.split('/');
  return `${drive === 'card' ? 'b' : 'a'}:\\${names.join('\\')}`;
}
