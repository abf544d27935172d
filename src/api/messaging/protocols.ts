import type { Awaitable } from '../connector/awaitable.ts';
import type { Connection } from '../connector/connections.ts';
import { registerProtocol, type ConnectionRequest } from '../connector/protocols.ts';
import { parseMessageUrl } from './addresses.ts';
import { MessageConnection } from './message-connection.ts';

function openMessages({ url }: ConnectionRequest): Awaitable<Connection> {
  const connection = new MessageConnection(parseMessageUrl(url));
  return connection.url.number === '' ? connection.listen().then(() => connection) : connection;
}

for (const scheme of ['sms', 'mms', 'cbs']) registerProtocol(scheme, openMessages);
