import type { Profile } from '../profile.ts';

const STANDARD_CLASS = /^javax?\./;

/**
 * Whether `Class.forName` should find a class of the library. An app for any phone probes for the
 * makers' classes to learn whose key codes to expect, so it must find only those of this phone.
 */
export function showsClass(profile: Profile, dottedName: string): boolean {
  return (
    STANDARD_CLASS.test(dottedName) ||
    profile.makerPackages.some((prefix) => dottedName.startsWith(prefix))
  );
}
