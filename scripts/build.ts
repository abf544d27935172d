// Builds into dist/, or into MIDLET_GL_DIST.
//
//   tsx scripts/build.ts [PART...]
//
// The parts are `code`, `types`, `api-jar` and `sites`, which needs `code`. By default, all.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DIST_FOLDER, readFolder, writeFolder } from '../src/automation/runtime-files.ts';
import { makeOffline } from '../src/cli/site/offline.ts';
import {
  buildDemoPage,
  buildNodeTools,
  buildOfflineScripts,
  buildRuntime,
} from './build/bundles.ts';
import { runScript } from './run-script.ts';

function node(...args: string[]): void {
  execFileSync(process.execPath, args, { stdio: ['ignore', 2, 2] });
}

function emptied(name: string): string {
  const folder = join(DIST_FOLDER, name);
  rmSync(folder, { recursive: true, force: true });
  return folder;
}

async function buildSites(): Promise<void> {
  const demo = emptied('site');
  await buildDemoPage(demo);
  const files = await readFolder(demo);
  await makeOffline(files, 'midlet-gl');
  await writeFolder(demo, files);

  const examples = emptied('examples');
  for (const entry of readdirSync('examples', { withFileTypes: true })) {
    if (!entry.isDirectory()) continue;
    const cli = join(DIST_FOLDER, 'node/cli.js');
    node(cli, 'export', join('examples', entry.name), '-o', join(examples, entry.name));
  }
}

const PARTS: Readonly<Record<string, () => unknown>> = {
  code: () => Promise.all([buildRuntime(), buildOfflineScripts(), buildNodeTools()]),
  types: () =>
    node(
      'node_modules/typescript/bin/tsc',
      '-p',
      'src/tsconfig.types.json',
      '--outDir',
      emptied('types'),
    ),
  'api-jar': () =>
    node('--import', 'tsx', 'scripts/api-jar.ts', join(DIST_FOLDER, 'midlet-gl-api.jar')),
  sites: buildSites,
};

await runScript(async () => {
  const asked = process.argv.slice(2);
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
    const part = PARTS[name];
    if (part === undefined) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
    await part();
  }
});
