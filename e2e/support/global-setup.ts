import { createServer } from 'vite';

/** Serves the source tree on a free port. The workers read its address as they load the config. */
export default async function serveSource(): Promise<() => Promise<void>> {
  const server = await createServer({
    logLevel: 'warn',
    cacheDir: process.env.VITE_CACHE_DIR,
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
  });
  await server.listen();
  process.env.SOURCE_SERVER_URL = server.resolvedUrls?.local[0];
  return () => server.close();
}
