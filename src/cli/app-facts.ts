import { mkdtemp, readFile, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { LocalApp } from '../automation/local-app.ts';
import { addUnder, RUNTIME_FOLDER, writeFolder, type Files } from '../automation/runtime-files.ts';
import { checkDefinition, suiteOfDefinition } from '../browser/definition-suite.ts';
import { RefusalError, type Suite } from '../suite/suite.ts';

export interface AppFacts {
  readonly suite: Suite;
  /** The size of screen that a TypeScript app asks for. */
  readonly screen?: string;
}

/** What an app says of itself. Only its own module can tell for a TypeScript app, so that is run. */
export async function factsOf(app: LocalApp): Promise<AppFacts> {
  if (app.suite !== undefined) return { suite: app.suite };

  const site = await mkdtemp(join(tmpdir(), 'midlet-gl-'));
  try {
    const files: Files = new Map([['package.json', '{ "type": "module" }']]);
    addUnder(files, 'apps/app', app.files);
    await writeFolder(site, files);
    await symlink(RUNTIME_FOLDER, join(site, 'runtime'), 'junction');

    const url = pathToFileURL(join(site, 'apps/app', app.main));
    const module: { default?: unknown } = await import(url.href).catch((error: Error) => {
      throw new RefusalError(`The app's module failed as it loaded: ${error.message}`);
    });
    const definition = checkDefinition(module.default);
    const suite = await suiteOfDefinition(definition, (address) => readResource(address, url));
    return { suite, screen: definition.screen };
  } finally {
    await rm(site, { recursive: true });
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
