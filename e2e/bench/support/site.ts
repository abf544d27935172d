/** A site on loopback with the built runtime, and a page for each app that embeds the player. */
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST_FOLDER } from '../../../src/automation/runtime-files.ts';
import { test as base } from '../../support/bench.ts';
import { type FileServer, serveFolder } from '../../support/file-server.ts';

const HEAD = '<!doctype html><title>Benchmark</title><link rel="icon" href="data:,">';
const PLAYER = '<script type="module" src="runtime/player.js"></script>';

export interface Site extends FileServer {
  /** The demo page is in its `site/`. */
  readonly folder: string;
  /** Gives the address of the file. */
  add(name: string, content: string | Uint8Array): string;
  /** Gives the address of a page that plays the jar. */
  embed(name: string, jar: Uint8Array): string;
  /** Gives the address of a page with nothing on it. */
  addEmptyPage(): string;
}

async function openSite(folder: string): Promise<Site> {
  mkdirSync(folder, { recursive: true });
  for (const part of ['runtime', 'site']) {
    symlinkSync(join(DIST_FOLDER, part), join(folder, part), 'junction');
  }
  const server = await serveFolder(folder);
  const add = (name: string, content: string | Uint8Array): string => {
    writeFileSync(join(folder, name), content);
    return server.url + encodeURIComponent(name);
  };
  return {
    ...server,
    folder,
    add,
    embed(name, jar) {
      const player = `<midlet-player src="${add(name, jar)}" midlet="1" autofocus></midlet-player>`;
      return add(`${name}.html`, HEAD + PLAYER + player);
    },
    addEmptyPage: () => add('empty.html', HEAD),
  };
}

export const test = base.extend<{ site: Site }>({
  serviceWorkers: 'block',
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
  site: async ({}, use, info) => {
    const site = await openSite(info.outputPath('site'));
    await use(site);
    await site.close();
  },
});
