// Runs every test MIDlet that needs no browser.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DEFAULT_PROFILE, requireProfile } from '../../src/device/profiles/index.ts';
import { loadSuite } from '../../src/suite/load.ts';
import { DEFAULT_DURATION_MS } from '../../src/testing/midlet-case.ts';
import {
  checkPicture,
  expectedOutputOf,
  loadMidletCases,
  type LoadedCase,
} from '../../src/testing/midlet-checks.ts';
import { runMidlet } from '../../src/testing/midlet-run.ts';

const cases = await loadMidletCases();

async function check({ folder, midletCase }: LoadedCase) {
  const { duration = DEFAULT_DURATION_MS, input, uncaught = [] } = midletCase;
  const profile = requireProfile(midletCase.profile ?? DEFAULT_PROFILE.name);
  const screen = midletCase.screen ?? profile.screens[0];
  const suite = loadSuite({ jar: readFileSync(folder.jar), fileName: folder.jar });
  const run = await runMidlet({ suite, profile, screen, duration, input });

  expect(run.uncaught).toEqual(uncaught.map((part) => expect.stringContaining(part)));
  expect(run.out).toBe(expectedOutputOf(folder));
  checkPicture(folder, run.picture);
}

describe('test MIDlets', () => {
  for (const each of cases.filter(({ midletCase }) => !midletCase.browser)) {
    const test = each.midletCase.knownFailure === undefined ? it : it.fails;
    test(each.folder.id, () => check(each));
  }
});
