// Runs every test MIDlet that needs no browser. UPDATE_PICTURES=1 writes each expected.png anew.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { DEFAULT_PROFILE, requireProfile } from '../../src/device/profiles/index.ts';
import { loadSuite } from '../../src/suite/load.ts';
import { DEFAULT_DURATION_MS, type MidletCase } from '../../src/testing/midlet-case.ts';
import { findMidletFolders, type MidletFolder } from '../../src/testing/midlet-folders.ts';
import { runMidlet } from '../../src/testing/midlet-run.ts';

const RESULTS = 'test-results/midlets';

async function check(folder: MidletFolder, midletCase: MidletCase) {
  const { duration = DEFAULT_DURATION_MS, input, uncaught = [] } = midletCase;
  const profile = requireProfile(midletCase.profile ?? DEFAULT_PROFILE.name);
  const screen = midletCase.screen ?? profile.screens[0];
  const suite = loadSuite({ jar: readFileSync(folder.jar), fileName: folder.jar });
  const run = await runMidlet({ suite, profile, screen, duration, input });

  expect(run.uncaught).toEqual(uncaught.map((part) => expect.stringContaining(part)));
  expect(run.out).toBe(readFileSync(join(folder.path, 'expected.txt'), 'utf8'));
  checkPicture(folder, run.picture);
}

function checkPicture(folder: MidletFolder, actual: PNG) {
  const file = join(folder.path, 'expected.png');
  if (!existsSync(file)) return;
  const bytes = readFileSync(file);
  const expected = bytes.length > 0 ? PNG.sync.read(bytes) : undefined;
  if (expected?.width === actual.width && expected.data.equals(actual.data)) return;
  if (process.env.UPDATE_PICTURES) return writeFileSync(file, PNG.sync.write(actual));

  const actualFile = join(RESULTS, `${folder.id.replace('/', '-')}.png`);
  mkdirSync(RESULTS, { recursive: true });
  writeFileSync(actualFile, PNG.sync.write(actual));
  expect.fail(`The screen differs from expected.png. It is in ${actualFile}.`);
}

const cases = await Promise.all(
  findMidletFolders()
    .filter((folder) => existsSync(join(folder.path, 'case.ts')))
    .map(async (folder) => {
      const midletCase: MidletCase = (await import(join(folder.path, 'case.ts'))).default;
      return { folder, midletCase };
    }),
);

describe('test MIDlets', () => {
  for (const { folder, midletCase } of cases) {
    if (midletCase.browser) continue;
    const test = midletCase.knownFailure === undefined ? it : it.fails;
    test(folder.id, () => check(folder, midletCase));
  }
});
