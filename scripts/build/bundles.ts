import { existsSync, readdirSync } from 'node:fs';
import { chmod } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type BuildEnvironmentOptions } from 'vite';
import manifest from '../../package.json' with { type: 'json' };
import { DIST_FOLDER, RUNTIME_FOLDER } from '../../src/automation/runtime-files.ts';

/** `midlet-gl/<folder>` for each API that has a public face, unless the package hides it. */
function apiEntries(): Record<string, string> {
  const entries = readdirSync('src/api').map((name) => [name, `src/api/${name}/index.ts`] as const);
  const isHidden = (name: string): boolean => `./${name}` in manifest.exports;
  return Object.fromEntries(entries.filter(([name, path]) => existsSync(path) && !isHidden(name)));
}

async function bundle(outDir: string, options: BuildEnvironmentOptions): Promise<void> {
  await build({ logLevel: 'warn', build: { outDir, emptyOutDir: true, ...options } });
}

/** The player and the API, as modules that share their chunks and work from any folder. */
export function buildRuntime(): Promise<void> {
  return bundle(RUNTIME_FOLDER, {
    license: { fileName: 'licenses.md' },
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: {
        ...apiEntries(),
        index: 'src/index.ts',
        player: 'src/player/index.ts',
        'internal/remote': 'src/player/remote/remote-control.ts',
      },
      output: { entryFileNames: '[name].js' },
    },
  });
}

export function buildOfflineScripts(): Promise<void> {
  return bundle(join(DIST_FOLDER, 'offline'), {
    rolldownOptions: {
      input: ['src/player/offline/register.ts', 'src/player/offline/service-worker.ts'],
      output: { entryFileNames: '[name].js', minify: false },
    },
  });
}

/** The command line and the Playwright fixture. */
export async function buildNodeTools(): Promise<void> {
  const folder = join(DIST_FOLDER, 'node');
  await bundle(folder, {
    ssr: true,
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', playwright: 'src/playwright/index.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js', minify: false },
    },
  });
  await chmod(join(folder, 'cli.js'), 0o755);
}

export function buildDemoPage(folder: string): Promise<void> {
  return bundle(folder, { license: { fileName: 'licenses.md' } });
}
