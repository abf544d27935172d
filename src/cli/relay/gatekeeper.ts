import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { RELAY_PROTOCOL } from '../../device/network/relay-protocol.ts';

export interface Credentials {
  readonly token: string;
  /** The origins of the pages that may connect. If there are none, those on this computer. */
  readonly origins: readonly string[];
}

const LOCAL_ORIGIN = /^https?:\/\/(([\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

/** Why a page may not use the relay, or nothing if it may. */
export function findObjection(
  { headers, url = '' }: IncomingMessage,
  { token, origins }: Credentials,
): string | undefined {
  const origin = headers.origin ?? 'no origin';
  const isKnown = origins.length === 0 ? LOCAL_ORIGIN.test(origin) : origins.includes(origin);
  if (!isKnown) return `a page from ${origin}: name it with --origin to let it in`;
  if (!timingSafeEqual(digest(url), digest(`/${token}`))) return `${origin}: the token is wrong`;
  if (headers['sec-websocket-protocol'] !== RELAY_PROTOCOL) {
    return `${origin}: it is of another version of midlet-gl`;
  }
  return undefined;
}
