import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Plugin, Rolldown } from 'vite';
import { RefusalError } from '../suite/suite.ts';
import { RUNTIME_FOLDER, type Files } from './runtime-files.ts';

/** The main module of a built TypeScript app. */
export const APP_MODULE = 'app.js';

/** The file in the runtime's folder that a specifier such as `midlet-gl/m3g` stands for. */
function runtimeModuleOf(specifier: string): string | undefined {
  const match = /^midlet-gl(?:\/(\w+))?$/.exec(specifier);
  return match ? `${match[1] ?? 'index'}.js` : undefined;
}

/** The app must share the player's copy of the API, which a site holds two folders above it. */
const sharedRuntime: Plugin = {
  name: 'midlet-gl:shared-runtime',
  enforce: 'pre',
  resolveId(specifier) {
    const module = runtimeModuleOf(specifier);
    if (module === undefined) return undefined;
    if (!existsSync(join(RUNTIME_FOLDER, module))) this.error(`There is no API "${specifier}".`);
    return { id: `../../runtime/${module}`, external: 'absolute' };
  },
};

/** The bundler's message, without its colours and its own stack. */
function plainly(message: string): string {
  return stripVTControlCharacters(message)
    .replace(/\n +at .*/g, '')
    .trimEnd();
}

/** Builds a TypeScript app into the files of a site's `apps/<name>/` folder. */
export async function bundleApp(entry: string): Promise<Files> {
  const { build } = await import('vite');
  const building = build({
    configFile: false,
    root: dirname(entry),
    base: './',
    publicDir: false,
    logLevel: 'silent',
    plugins: [sharedRuntime],
    build: {
      write: false,
      // An app is small, and its stack traces should name its own methods.
      minify: false,
      modulePreload: false,
      assetsInlineLimit: 0,
      rolldownOptions: {
        input: entry,
        preserveEntrySignatures: 'strict',
        makeAbsoluteExternalsRelative: false,
        output: { entryFileNames: APP_MODULE, chunkFileNames: '[name]-[hash].js' },
      },
    },
  });
  const { output } = (await building.catch((error: Error) => {
    throw new RefusalError(`${entry} could not be built.\n${plainly(error.message)}`);
  })) as Rolldown.RolldownOutput;

  return new Map(
    output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]),
  );
}
