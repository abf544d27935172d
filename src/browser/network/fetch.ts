import { ByteStream } from '../../device/network/byte-stream.ts';
import { NetworkError } from '../../device/network/errors.ts';
import { HTTP_TIMEOUT_MS, MAX_HELD_BYTES } from '../../device/network/limits.ts';
import type { Header, HttpRequest, HttpResponse } from '../../device/ports/network.ts';

/** The browser has undone the encodings, so these would describe another body than the app gets. */
const TRANSFER_HEADERS = new Set(['content-encoding', 'content-length', 'transfer-encoding']);

/** Aborts a request whose server has been silent for too long. */
class Patience extends AbortController {
  async wait<T>(work: Promise<T>): Promise<T> {
    const timer = setTimeout(() => this.abort(), HTTP_TIMEOUT_MS);
    try {
      return await work;
    } finally {
      clearTimeout(timer);
    }
  }
}

/** The app's request carries nothing of the page's: no cookies, no referrer and no cache. */
export async function fetchForApp(request: HttpRequest): Promise<HttpResponse> {
  const { url, method, headers, bytes } = request;
  const patience = new Patience();
  let response: Response;
  try {
    response = await patience.wait(
      fetch(url, {
        method,
        headers: headers.map(([name, value]): [string, string] => [name, value]),
        body: method === 'POST' ? bytes.slice() : undefined,
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
        cache: 'no-store',
        signal: patience.signal,
      }),
    );
  } catch {
    throw new NetworkError('unreachable', explainFailure(url, patience.signal.aborted));
  }

  const [stream, source] = ByteStream.pair();
  source.whenClosed(() => patience.abort());
  void pump(response, source, patience);
  const length = await measure(response, method, stream);
  const kept: Header[] = [...response.headers].filter(([name]) => !TRANSFER_HEADERS.has(name));
  if (length !== null) kept.push(['content-length', length]);
  return { status: response.status, message: response.statusText, headers: kept, stream };
}

/** Another origin's `Content-Encoding` is hidden, so only counting the bytes gives a true length. */
async function measure(
  response: Response,
  method: string,
  stream: ByteStream,
): Promise<string | null> {
  const declared = response.headers.get('content-length');
  if (declared === null || method === 'HEAD') return declared;
  if (Number(declared) > MAX_HELD_BYTES) return null;

  const isTooLong = (): boolean => stream.available > MAX_HELD_BYTES;
  stream.expect(MAX_HELD_BYTES + 1);
  await new Promise<void>((resolve) => stream.when(() => stream.hasEnded || isTooLong(), resolve));
  if (stream.failure !== undefined) return declared;
  return isTooLong() ? null : String(stream.available);
}

async function pump(response: Response, source: ByteStream, patience: Patience): Promise<void> {
  const reader = response.body?.getReader();
  try {
    while (reader !== undefined && !source.isClosed) {
      const { value } = await patience.wait(reader.read());
      if (value === undefined) break;
      source.write(value);
      await new Promise<void>((resolve) => source.when(() => source.unsent === 0, resolve));
    }
    source.close();
  } catch {
    const fault = patience.signal.aborted ? 'stopped sending' : 'broke off its answer';
    source.abort(`${new URL(response.url).host} ${fault}.`);
  }
}

/** A browser tells a page nothing of why a request failed, so this lists what is left. */
function explainFailure(url: string, hasTimedOut: boolean): string {
  if (!URL.canParse(url)) return `${url} is not a web address.`;
  const { host, protocol } = new URL(url);
  if (hasTimedOut) return `${host} did not answer in ${HTTP_TIMEOUT_MS / 1000} seconds.`;
  if (!navigator.onLine) return `${host} cannot be reached: the browser is offline.`;
  const blocks =
    protocol === 'http:' && location.protocol === 'https:'
      ? 'a secure page may not use plain HTTP'
      : 'the browser blocks it (CORS or the page’s security policy)';
  return `${host} cannot be reached: it is down, or ${blocks}. A relay gets past a block.`;
}
