import { MAX_PORT } from '../../device/network/limits.ts';
import type { Endpoint } from '../../device/ports/network.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';

const HOST = String.raw`[\w.-]*|\[[\da-f:.]+\]`;
// Makers add parameters after a semicolon, such as `;deviceside=true`.
const SOCKET_URL = new RegExp(String.raw`^[a-z]+://(${HOST})(?::(\d*))?/?(?:;.*)?$`, 'i');
const WEB_URL = new RegExp(
  String.raw`^([a-z]+)://(${HOST})(?::(\d*))?(/[^?#]*)?(?:\?([^#]*))?(?:#(.*))?$`,
  'is',
);

export interface WebAddress extends Endpoint {
  readonly protocol: string;
  readonly file: string | null;
  readonly query: string | null;
  readonly ref: string | null;
}

/** Without a host it is this phone's, and then a port of 0 leaves the choice to the system. */
export function parseEndpoint(url: string): Endpoint {
  const [, host, digits] = SOCKET_URL.exec(url) ?? [];
  const port = Number(digits ?? '');
  if (host === undefined || port > MAX_PORT || (host !== '' && port === 0)) {
    throw new IllegalArgumentException(`The URL does not name a host and a port: ${url}`);
  }
  return { host: host.toLowerCase(), port };
}

export function parseWebAddress(url: string): WebAddress {
  const [, scheme = '', host, digits, file = null, query = null, ref = null] =
    WEB_URL.exec(url.trim()) ?? [];
  const protocol = scheme.toLowerCase();
  const usualPort = protocol === 'https' ? 443 : 80;
  const port = digits ? Number(digits) : usualPort;
  if (!host || port > MAX_PORT) throw new IllegalArgumentException(`Not a web address: ${url}`);
  return { protocol, host, port, file, query, ref };
}
