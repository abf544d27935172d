import { once } from 'node:events';
import { request as requestPlainly, type IncomingMessage } from 'node:http';
import { request as requestSecurely } from 'node:https';
import { NetworkError } from '../../device/network/errors.ts';
import { CONNECT_TIMEOUT_MS, HTTP_TIMEOUT_MS } from '../../device/network/limits.ts';
import type { Endpoint, Header, HttpRequest } from '../../device/ports/network.ts';
import { timeoutError } from './failures.ts';
import type { HostList } from './host-list.ts';
import type { PageLink } from './page-link.ts';
import { securityOf, tlsOptionsFor } from './security.ts';

/** These describe the framing, which is the relay's own. */
const FRAMING_HEADER = /^(content-length|transfer-encoding|connection|upgrade|expect)$/i;

export function endpointOf(address: string): Endpoint {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new NetworkError('failed', `${address} is not a web address.`);
  }
  return { host: url.hostname, port: Number(url.port || (url.protocol === 'https:' ? 443 : 80)) };
}

/** Passes the answer on as it comes: a redirect is not followed, and a body is not unpacked. */
export async function forwardRequest(
  link: PageLink,
  hosts: HostList,
  { url: address, method, headers, bytes }: HttpRequest,
): Promise<void> {
  const remote = endpointOf(address);
  const url = new URL(address);
  const options = {
    host: await hosts.resolve(remote),
    port: remote.port,
    path: url.pathname + url.search,
    method,
    headers: { Host: url.host, ...Object.fromEntries(headers.filter(isTheAppsOwn)) },
    agent: false,
    timeout: CONNECT_TIMEOUT_MS,
  };
  const request =
    url.protocol === 'https:'
      ? requestSecurely({ ...options, ...tlsOptionsFor(remote.host) })
      : requestPlainly(options);
  request.setTimeout(HTTP_TIMEOUT_MS);
  request.on('timeout', () => request.destroy(timeoutError()));
  // After the answer has begun, a failure reaches the page through the answer.
  request.on('error', () => {});
  link.whenClosed(() => request.destroy());

  const [response] = (await once(request.end(bytes), 'response')) as [IncomingMessage];
  link.send({
    type: 'response',
    status: response.statusCode ?? 0,
    message: response.statusMessage ?? '',
    headers: pairsOf(response.rawHeaders),
    security: securityOf(response.socket),
  });
  link.carry(response, undefined, url.host);
}

function isTheAppsOwn([name]: Header): boolean {
  return !FRAMING_HEADER.test(name);
}

function pairsOf(raw: readonly string[]): Header[] {
  return raw.flatMap((name, index): Header[] => (index % 2 === 0 ? [[name, raw[index + 1]!]] : []));
}
