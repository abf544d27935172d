// Runs every test MIDlet that needs a browser. UPDATE_PICTURES=1 writes each expected.png anew.
import { expect, test } from '@playwright/test';
import { PNG } from 'pngjs';
import { readLocalApp } from '../../src/automation/local-app.ts';
import { PagePhone, REPEATABLE } from '../../src/automation/page-phone.ts';
import { DEFAULT_PROFILE, requireProfile } from '../../src/device/profiles/index.ts';
import { DEFAULT_DURATION_MS } from '../../src/testing/midlet-case.ts';
import {
  checkPicture,
  expectedOutputOf,
  loadMidletCases,
} from '../../src/testing/midlet-checks.ts';

for (const { folder, midletCase } of await loadMidletCases()) {
  if (!midletCase.browser) continue;

  test(folder.id, async ({ page }) => {
    const { duration = DEFAULT_DURATION_MS, input, uncaught = [], knownFailure } = midletCase;
    test.fail(knownFailure !== undefined, knownFailure);
    const profile = requireProfile(midletCase.profile ?? DEFAULT_PROFILE.name);
    const { width, height } = midletCase.screen ?? profile.screens[0];

    let output = '';
    const phone = await PagePhone.attach(page, ({ stream, text }) => {
      if (stream === 'out') output += text;
    });
    const options = { ...REPEATABLE, profile: profile.name, screen: `${width}x${height}` };
    await phone.launch(await readLocalApp(folder.jar), options);
    await phone.call('advance', duration, input);

    const report = await phone.call('report');
    expect(report.uncaught).toEqual(uncaught.map((part) => expect.stringContaining(part)));
    expect(output).toBe(expectedOutputOf(folder));
    checkPicture(folder, PNG.sync.read(Buffer.from(await phone.call('screenshot'))));
  });
}
