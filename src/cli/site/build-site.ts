import { APP_MODULE } from '../../automation/bundle-app.ts';
import type { LocalApp } from '../../automation/local-app.ts';
import {
  addUnder,
  readFolder,
  RUNTIME_FOLDER,
  type Files,
} from '../../automation/runtime-files.ts';
import { PNG_SIGNATURE } from '../../codecs/png-chunks.ts';
import type { Suite } from '../../suite/suite.ts';
import { makeOffline } from './offline.ts';
import { listPage, playerPage, SITE_STYLES, type ListedApp } from './pages.ts';

export interface SiteApp extends LocalApp {
  readonly suite: Suite;
}

const LIST_TITLE = 'Apps';
const MAX_SLUG_LENGTH = 40;
/** As `scripts/build/chunks.ts` names them. A jar also needs the virtual machine's. */
const STARTUP_CHUNKS = ['rolldown-runtime', 'api', 'session'];

function iconOf(suite: Suite): Uint8Array | undefined {
  const path = suite.midlets[0]?.icon ?? suite.attributes.get('MIDlet-Icon');
  const bytes = path === undefined ? undefined : suite.read(path);
  return PNG_SIGNATURE.every((byte, index) => bytes?.[index] === byte) ? bytes : undefined;
}

/** A name that is safe in any path or address, and is not yet `taken`. */
function claimSlug(name: string, taken: Set<string>): string {
  const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? ['app'];
  const base = words.join('-').slice(0, MAX_SLUG_LENGTH);
  let slug = base;
  for (let count = 2; taken.has(slug); count++) slug = `${base}-${count}`;
  taken.add(slug);
  return slug;
}

/** The scripts that the player would ask for one after another. */
function startupScripts(files: Files, main: string): string[] {
  const chunks = main === APP_MODULE ? STARTUP_CHUNKS : [...STARTUP_CHUNKS, 'machine'];
  const isStartup = (path: string): boolean =>
    path.endsWith('.js') && chunks.some((name) => path.startsWith(`runtime/assets/${name}-`));
  return [...files.keys()].filter(isStartup);
}

/** A site for one app opens on that app, and a site for several on a list of them. */
export async function buildSite(apps: readonly SiteApp[]): Promise<Files> {
  const files: Files = new Map([['site.css', SITE_STYLES]]);
  addUnder(files, 'runtime', await readFolder(RUNTIME_FOLDER));

  const only = apps.length === 1 ? apps[0]!.suite : undefined;
  const taken = new Set(['index']);
  const listed = apps.map(({ suite, main, files: appFiles }): ListedApp => {
    const slug = claimSlug(suite.name, taken);
    const page = only ? 'index.html' : `${slug}.html`;
    const source = `apps/${slug}/${encodeURIComponent(main)}`;
    addUnder(files, `apps/${slug}`, appFiles);
    files.set(
      page,
      playerPage(suite.name, 'runtime/player.js', source, startupScripts(files, main)),
    );

    const png = only ? undefined : iconOf(suite);
    const icon = png ? `apps/${slug}/icon.png` : 'icon.svg';
    if (png) files.set(icon, png);
    return { name: suite.name, vendor: suite.vendor, page, icon };
  });

  if (!only) files.set('index.html', listPage(LIST_TITLE, listed));
  await makeOffline(files, only?.name ?? LIST_TITLE, only && iconOf(only));
  return files;
}
