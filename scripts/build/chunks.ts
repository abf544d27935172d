import type { Plugin, Rolldown } from 'vite';

const PUBLIC_API = /\/src\/api\/\w+\/index\.ts$/;
const SESSION = /\/src\/browser\/(session|typescript-app)\.ts$/;
const JAR_READER = /\/src\/browser\/jar-app\.ts$/;
const MACHINE = /\/src\/api\/(launch\/jar-app|(lang|io|util|midlet|graphics|lcdui)\/bindings)\.ts$/;

/** The modules that match `roots`, and all that they import statically. */
function reach(graph: Rolldown.PluginContext, roots: RegExp): Set<string> {
  const reached = new Set([...graph.getModuleIds()].filter((id) => roots.test(id)));
  for (const id of reached) {
    for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) reached.add(imported);
  }
  return reached;
}

/**
 * Gathers what every jar needs into four chunks, which compress and load better than sixty. The
 * first two are all that a TypeScript app shares with a jar, so it never fetches the compiler.
 */
export function startupChunks(): Plugin {
  const chunks = new Map<string, string>();
  return {
    name: 'midlet-gl:startup-chunks',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    buildEnd() {
      const api = reach(this, PUBLIC_API);
      const parts = { session: SESSION, jar: JAR_READER, machine: MACHINE };
      for (const [name, roots] of Object.entries(parts)) {
        for (const id of reach(this, roots)) {
          if (!chunks.has(id)) chunks.set(id, api.has(id) ? 'api' : name);
        }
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
