import { readFile } from 'node:fs/promises';
import { createServer, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export interface FileServer {
  /** Ends in a slash. */
  readonly url: string;
  /** The path of each file that was sent, in order. */
  readonly served: string[];
  close(): Promise<void>;
}

/** A plain file server on loopback, with `folder` under a sub-path. */
export async function serveFolder(
  folder: string,
  headers: OutgoingHttpHeaders = {},
): Promise<FileServer> {
  const prefix = '/some/sub-path/';
  const served: string[] = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const path = decodeURIComponent(pathname.slice(prefix.length)) || 'index.html';
    const isInside = pathname.startsWith(prefix) && !path.includes('..');
    const body = isInside && (await readFile(join(folder, path)).catch(() => false));
    if (!body) return void response.writeHead(404).end();
    served.push(path);
    const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, ...headers }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`,
    served,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
