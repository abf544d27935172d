import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';

export const ZIPPED_TEXT = 'z'.repeat(100);

/** A site that allows other origins, but for `/private`. Unknown paths describe the request. */
export function answer(request: IncomingMessage, response: ServerResponse): void {
  const { url, method, headers } = request;
  if (url !== '/private') response.setHeader('Access-Control-Allow-Origin', '*');
  if (url === '/moved') {
    response.writeHead(302, { Location: '/new', 'Content-Length': 0 }).end();
  } else if (url === '/zipped') {
    const body = gzipSync(ZIPPED_TEXT);
    response
      .writeHead(200, { 'Content-Encoding': 'gzip', 'Content-Length': body.length })
      .end(body);
  } else {
    response.statusCode = url === '/absent' ? 404 : 200;
    const extras = (headers.cookie ?? '') + (headers.referer ?? '');
    void text(request).then((body) => response.end(`${method} ${url}${body}${extras}`));
  }
}
