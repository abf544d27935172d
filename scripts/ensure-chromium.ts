// Gets a Chromium for the tests, unless there is one.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findChromium, NO_CHROMIUM } from '../src/automation/chromium.ts';
import { runScript } from './run-script.ts';

function succeeds(program: string, ...args: string[]): boolean {
  return spawnSync(program, args, { stdio: 'inherit' }).status === 0;
}

function installFromDebian(): boolean {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return false;
  const install = ['install', '-y', '--no-install-recommends', 'chromium'];
  return succeeds('apt-get', 'update') && succeeds('apt-get', ...install) && !!findChromium();
}

function installFromPlaywright(): boolean {
  return succeeds(process.execPath, 'node_modules/playwright-core/cli.js', 'install', 'chromium');
}

await runScript(async () => {
  if (findChromium() !== undefined || existsSync(chromium.executablePath())) return;
  // A bare container also lacks the libraries that Chromium needs, and Debian's package has them.
  if (!installFromDebian() && !installFromPlaywright()) throw new Error(NO_CHROMIUM);
});
