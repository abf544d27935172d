/** Makes a site's files work offline and installable. */
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DIST_FOLDER, type Files } from '../../automation/runtime-files.ts';
import type { Deployment } from '../../player/offline/deployment.ts';

export const WORKER_FILE = 'service-worker.js';
const WORKER_PREFIX = 'const DEPLOYMENT = ';
const THEME_COLOUR = '#14171d';

const HEAD = `<link rel="manifest" href="manifest.webmanifest" />
    <link rel="icon" href="icon.svg" />
    <meta name="theme-color" content="${THEME_COLOUR}" />
    <script type="module" src="offline.js"></script>
  </head>`;

const PHONE_GLYPH = `<rect x="32" y="18" width="32" height="60" rx="7" fill="#e9edf4"/>
<rect x="36" y="24" width="24" height="26" rx="2" fill="#3d8fe0"/>
<path d="M40 58h16M40 64h16M40 70h16" stroke="${THEME_COLOUR}" stroke-width="3.5" stroke-linecap="round" stroke-dasharray="0 8"/>`;

/** An SVG serves every size that a launcher asks for, and keeps a tiny PNG's pixels sharp. */
function iconOf(png: Uint8Array | undefined): string {
  const picture = png
    ? `<image x="20" y="20" width="56" height="56" image-rendering="pixelated" href="data:image/png;base64,${Buffer.from(png).toString('base64')}"/>`
    : PHONE_GLYPH;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 96 96" width="512" height="512">
<rect width="96" height="96" rx="20" fill="${THEME_COLOUR}"/>
${picture}
</svg>
`;
}

function manifestOf(name: string): string {
  const manifest = {
    name,
    start_url: './',
    display: 'standalone',
    background_color: THEME_COLOUR,
    theme_color: THEME_COLOUR,
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  };
  return JSON.stringify(manifest, undefined, 2);
}

function deploymentOf(files: Files): Deployment {
  const paths = [...files.keys()].sort();
  const hash = createHash('sha256');
  for (const path of paths) hash.update(`${path}\0`).update(files.get(path)!);
  return { version: hash.digest('hex').slice(0, 16), paths };
}

/** Adds a manifest, an icon and a service worker to `files`, and links them from its pages. */
export async function makeOffline(files: Files, name: string, icon?: Uint8Array): Promise<void> {
  const script = (file: string): Promise<string> =>
    readFile(join(DIST_FOLDER, 'offline', file), 'utf8');
  for (const [path, content] of files) {
    if (!/^[^/]+\.html$/.test(path)) continue;
    files.set(path, Buffer.from(content).toString().replace('</head>', `  ${HEAD}`));
  }
  files.set('icon.svg', iconOf(icon));
  files.set('manifest.webmanifest', manifestOf(name));
  files.set('offline.js', await script('register.js'));

  // A browser installs a worker anew when its text changes, as this does with any file of the site.
  const deployment = JSON.stringify(deploymentOf(files));
  files.set(WORKER_FILE, `${WORKER_PREFIX}${deployment};\n${await script('service-worker.js')}`);
}

/** The files of the site that a worker's text belongs to. None if the worker is not ours. */
export function deployedPaths(worker: string): string[] {
  if (!worker.startsWith(WORKER_PREFIX)) return [];
  try {
    const deployment: Deployment = JSON.parse(
      worker.slice(WORKER_PREFIX.length, worker.indexOf(';\n')),
    );
    return [...deployment.paths, WORKER_FILE];
  } catch {
    return [];
  }
}
