import { posix } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const PUBLIC_API = /\/src\/api\/\w+\/index\.ts$/;
const PLAYER = /\/src\/browser\/(session|app|typescript-app)\.ts$/;
const MACHINE =
  /\/src\/(browser\/jar-app|api\/(lang|io|util|midlet|graphics|lcdui)\/bindings)\.ts$/;
/** Several packages need each of these, and none is worth a request. */
const SMALL_AND_SHARED =
  /\/src\/(codecs\/(crc32|sound\/clip)|raster\/packed-color|api\/(media\/beep|game\/sheet|connector\/bindings))\.ts$/;
/** The packages that most games use. Each has a chunk, after those that it imports. */
const COMMON_PACKAGES = ['game', 'rms', 'nokia', 'media'];

/** The modules that match `roots`, and all that they import statically. */
function reach(graph: Rolldown.PluginContext, roots: RegExp): Set<string> {
  const reached = new Set([...graph.getModuleIds()].filter((id) => roots.test(id)));
  for (const id of reached) {
    for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) reached.add(imported);
  }
  return reached;
}

/** Imports of what only a chunk's imports import, which would otherwise take another round trip. */
function indirectImports(chunk: Rolldown.OutputChunk, bundle: Rolldown.OutputBundle): string {
  const all = new Set(chunk.imports);
  for (const file of all) {
    const imported = bundle[file];
    if (imported?.type === 'chunk') for (const next of imported.imports) all.add(next);
  }
  return [...all]
    .filter((file) => !chunk.imports.includes(file))
    .map((file) => `\nimport './${posix.relative(posix.dirname(chunk.fileName), file)}';`)
    .join('');
}

function bindingsOf(...packages: string[]): RegExp {
  return new RegExp(`/src/api/(${packages.join('|')})/bindings\\.ts$`);
}

/**
 * Gathers what games need into a few chunks, which compress and load better than sixty. All that a
 * TypeScript app may share with a jar stays out of `machine`, so it never fetches the compiler.
 */
export function startupChunks(): Plugin {
  const chunks = new Map<string, string>();
  return {
    name: 'midlet-gl:startup-chunks',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    buildEnd() {
      const gather = (roots: RegExp, nameOf: (id: string) => string): void => {
        for (const id of reach(this, roots)) if (!chunks.has(id)) chunks.set(id, nameOf(id));
      };
      const shared = new Set([
        ...reach(this, PUBLIC_API),
        ...reach(this, bindingsOf(...COMMON_PACKAGES)),
      ]);
      gather(SMALL_AND_SHARED, () => 'api');
      gather(PLAYER, (id) => (shared.has(id) ? 'api' : 'session'));
      gather(MACHINE, (id) => (shared.has(id) ? 'api' : 'machine'));
      for (const name of COMMON_PACKAGES) gather(bindingsOf(name), () => name);
    },
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type === 'chunk' && chunk.isEntry) chunk.code += indirectImports(chunk, bundle);
      }
    },
    outputOptions: (options) => ({
      ...options,
      codeSplitting: {
        groups: [
          {
            debugName: 'startup',
            name: (id) => chunks.get(id),
            includeDependenciesRecursively: false,
          },
        ],
      },
    }),
  };
}
