/** Keeps a whole site for offline use. A visitor who is online always gets the newest one. */
import type { Deployment } from './deployment.ts';

/** The exporter writes it above this script. */
declare const DEPLOYMENT: Deployment;

interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** TypeScript's library for workers cannot be loaded beside the DOM's. */
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** How long a poor connection may keep a visitor from the cached copy. */
const PATIENCE_MS = 3000;

const { scope } = self.registration;
/** Sites under other paths of the origin have caches of their own. */
const cachePrefix = `midlet-gl ${scope} `;
const cacheName = cachePrefix + DEPLOYMENT.version;
const urls = new Set(
  DEPLOYMENT.paths.map((path) => scope + path.split('/').map(encodeURIComponent).join('/')),
);

/** The bundler names these files after their content. */
function neverChanges(url: string): boolean {
  return /^(runtime\/)?assets\//.test(url.slice(scope.length));
}

async function keep(cache: Cache, url: string): Promise<void> {
  const earlier = neverChanges(url) ? await caches.match(url) : undefined;
  const response = earlier ?? (await fetch(url, { cache: 'no-cache' }));
  if (!response.ok) throw new Error(`${url} gave ${response.status}`);
  // Some hosts redirect index.html to its folder, and a page may not be served from a redirect.
  await cache.put(url, response.redirected ? new Response(response.body, response) : response);
}

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  await Promise.all([...urls].map((url) => keep(cache, url)));
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
  }
  await self.clients.claim();
}

async function respond(request: Request, url: string): Promise<Response> {
  const cached = await caches.match(url, { cacheName, ignoreVary: true });
  if (cached === undefined) return fetch(request);
  if (neverChanges(url)) return cached;

  const fresh = fetch(request, { cache: 'no-cache' }).then(
    (response) => (response.status >= 500 ? cached : response),
    () => cached,
  );
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, cached));
  return Promise.race([fresh, late]);
}

/** The site's file that an address stands for. Some hosts drop `.html` from addresses. */
function fileAt(address: string): string | undefined {
  const { origin, pathname } = new URL(address);
  const url = origin + pathname;
  return [url, `${url}index.html`, `${url}.html`].find((candidate) => urls.has(candidate));
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const url = event.request.method === 'GET' ? fileAt(event.request.url) : undefined;
  if (url !== undefined) event.respondWith(respond(event.request, url));
});
