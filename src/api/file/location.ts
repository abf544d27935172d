import { isValidName } from '../../device/storage/files.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { ConnectionNotFoundException } from '../connector/exceptions.ts';
import { splitUrlPath } from './file-url.ts';
import { driveOf, isMounted } from './layout.ts';

/** What a file URL names, spelt as the app spelt it. */
export interface Location {
  readonly host: string;
  /** The root, then each name below it. Empty for the top, which holds the roots. */
  readonly names: readonly string[];
  readonly endsInSlash: boolean;
}

/** Reads what follows `file:`. */
export function parseLocation(target: string): Location {
  const [, authority, rest = ''] = /^\/\/([^/]*)(\/.*)$/s.exec(target) ?? [];
  if (authority === undefined) throw new IllegalArgumentException(`Not a file URL: file:${target}`);

  // Phones forgive a missing third slash, as in `file://E:/`.
  const host = authority.toLowerCase() === 'localhost' ? authority : '';
  const names = splitUrlPath(host === '' ? authority + rest : rest);
  const [root, ...below] = names;
  const invalid = below.find((name) => !isValidName(name));
  if (invalid !== undefined) throw new IllegalArgumentException(`Not a file name: ${invalid}`);

  const drive = root === undefined ? 'phone' : driveOf(root);
  if (drive === undefined || !isMounted(drive)) {
    throw new ConnectionNotFoundException(`There is no root "${root}".`);
  }
  return { host, names, endsInSlash: rest.endsWith('/') };
}

/** The path in the file system. The top has the empty one, at which nothing is stored. */
export function pathOf({ names: [root, ...below] }: Location): string {
  return root === undefined ? '' : [driveOf(root), ...below].join('/');
}
