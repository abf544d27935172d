// What the runners of test MIDlets share, in Node and in the browser.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import type { MidletCase } from './midlet-case.ts';
import { findMidletFolders, type MidletFolder } from './midlet-folders.ts';

const RESULTS = 'test-results/midlets';

export interface LoadedCase {
  readonly folder: MidletFolder;
  readonly midletCase: MidletCase;
}

/** A folder without a `case.ts` is left out: some other test runs its jar. */
export async function loadMidletCases(): Promise<LoadedCase[]> {
  const cases: LoadedCase[] = [];
  for (const folder of findMidletFolders()) {
    const file = join(folder.path, 'case.ts');
    if (!existsSync(file)) continue;
    const module = await import(/* @vite-ignore */ pathToFileURL(file).href);
    cases.push({ folder, midletCase: module.default });
  }
  return cases;
}

export function expectedOutputOf(folder: MidletFolder): string {
  return readFileSync(join(folder.path, 'expected.txt'), 'utf8').replaceAll('\r\n', '\n');
}

/**
 * Throws if the folder has an `expected.png` that differs in any pixel. With `UPDATE_PICTURES` set,
 * writes that file instead; an empty one asks for a first picture.
 */
export function checkPicture(folder: MidletFolder, actual: PNG): void {
  const file = join(folder.path, 'expected.png');
  if (!existsSync(file)) return;
  const bytes = readFileSync(file);
  const expected = bytes.length > 0 ? PNG.sync.read(bytes) : undefined;
  if (expected?.width === actual.width && expected.data.equals(actual.data)) return;
  if (process.env.UPDATE_PICTURES) return writeFileSync(file, PNG.sync.write(actual));

  const actualFile = join(RESULTS, `${folder.id.replace('/', '-')}.png`);
  mkdirSync(RESULTS, { recursive: true });
  writeFileSync(actualFile, PNG.sync.write(actual));
  throw new Error(`The screen differs from expected.png. It is in ${actualFile}.`);
}
