/** The answers that the user has given, kept for each app as its saves are: by vendor and name. */
import type { PermissionKind } from '../../device/ports/permissions.ts';
import { ownerOf, type AppName } from '../../device/storage/items.ts';

/** Stands in while the browser refuses to store anything. */
const unsaved = new Map<string, string>();

function keyOf(app: AppName, kind: PermissionKind): string {
  return `midlet-gl:permission:1:${kind}:${ownerOf(app)}`;
}

function readStored(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** `undefined` if the app has not asked yet. */
export function readAnswer(app: AppName, kind: PermissionKind): boolean | undefined {
  const key = keyOf(app, kind);
  const word = unsaved.get(key) ?? readStored(key);
  return word === 'allow' || word === 'refuse' ? word === 'allow' : undefined;
}

/** Applies to a running app at once. With `undefined`, the app has to ask again. */
export function writeAnswer(app: AppName, kind: PermissionKind, answer: boolean | undefined): void {
  const key = keyOf(app, kind);
  const word = answer ? 'allow' : 'refuse';
  try {
    if (answer === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, word);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, answer === undefined ? '' : word);
  }
}
