import { Console } from 'node:console';
import { readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkMidletClass } from '../api/launch/mentions.ts';
import type { LocalApp } from '../automation/local-app.ts';
import { addUnder, RUNTIME_FOLDER, writeFolder, type Files } from '../automation/runtime-files.ts';
import { inScratchFolder } from '../automation/scratch-folder.ts';
import { checkDefinition, suiteOfDefinition } from '../browser/definition-suite.ts';
import { RefusalError, type Suite } from '../suite/suite.ts';

export interface AppFacts {
  readonly suite: Suite;
  /** The size of screen that a TypeScript app asks for. */
  readonly screen?: string;
}

/** What an app says of itself. Only its own module can tell for a TypeScript app, so that is run. */
export async function factsOf(app: LocalApp): Promise<AppFacts> {
  if (app.suite === undefined) return inScratchFolder((site) => factsOfModule(app, site));
  checkMidletClass(app.suite, 0);
  return { suite: app.suite };
}

/** The module finds the runtime where a site has it, so it is imported from a temporary one. */
async function factsOfModule(app: LocalApp, site: string): Promise<AppFacts> {
  const files: Files = new Map([['package.json', '{ "type": "module" }']]);
  addUnder(files, 'apps/app', app.files);
  await writeFolder(site, files);
  await symlink(RUNTIME_FOLDER, join(site, 'runtime'), 'junction');

  const url = pathToFileURL(join(site, 'apps/app', app.main));
  const definition = checkDefinition(await importDefault(url));
  const suite = await suiteOfDefinition(definition, (address) => readResource(address, url));
  return { suite, screen: definition.screen };
}

async function importDefault(url: URL): Promise<unknown> {
  const ownConsole = console;
  // What the module logs must not mix with the command's own output, which may be JSON.
  globalThis.console = new Console(process.stderr);
  try {
    const module: { default?: unknown } = await import(url.href);
    return module.default;
  } catch (error) {
    throw new RefusalError(`The app's module failed as Node loaded it: ${String(error)}`);
  } finally {
    globalThis.console = ownConsole;
  }
}

async function readResource(address: URL | string, base: URL): Promise<Uint8Array> {
  const url = new URL(address, base);
  if (url.protocol === 'data:') return new Uint8Array(await (await fetch(url)).arrayBuffer());
  return readFile(url).catch(() => {
    const name = url.protocol === 'file:' ? url.pathname.split('/').pop() : url.href;
    throw new RefusalError(`The app's resource ${name} is not among its files.`);
  });
}
