import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import type { Awaitable } from '../connector/awaitable.ts';
import type { Connection } from '../connector/connections.ts';
import { ConnectionNotFoundException } from '../connector/exceptions.ts';
import { registerProtocol, type ConnectionRequest } from '../connector/protocols.ts';
import { withPermission } from '../midlet/permissions.ts';
import { parseEndpoint } from './addresses.ts';
import { UDPDatagramConnection } from './datagram-connection.ts';
import { SecureWebConnection, WebConnection } from './http-connection.ts';
import { ServerSocketConnection } from './server-socket-connection.ts';
import { SecureConnection, SocketConnection } from './socket-connection.ts';
import { withSwitchboard } from './waiting.ts';

function openWeb({ url, scheme, mode }: ConnectionRequest): Awaitable<Connection> {
  const connection = new (scheme === 'https' ? SecureWebConnection : WebConnection)(url, mode);
  if (currentDevice().host.network === undefined) {
    throw new ConnectionNotFoundException('The phone has no network.');
  }
  return withPermission('network', () => connection, connection.getHost());
}

function openSocket({ url, mode }: ConnectionRequest): Promise<Connection> {
  const remote = parseEndpoint(url);
  return withSwitchboard<Connection>(async (board) =>
    remote.host === ''
      ? new ServerSocketConnection(await board.listen(remote.port))
      : new SocketConnection(await board.connect(remote, false), mode),
  );
}

function openSecureSocket({ url, mode }: ConnectionRequest): Promise<Connection> {
  const remote = parseEndpoint(url);
  if (remote.host === '') throw new IllegalArgumentException(`The URL names no host: ${url}`);
  return withSwitchboard(
    async (board) => new SecureConnection(await board.connect(remote, true), mode),
  );
}

function openDatagrams({ url }: ConnectionRequest): Promise<Connection> {
  const { host, port } = parseEndpoint(url);
  return withSwitchboard(async (board) =>
    host === ''
      ? new UDPDatagramConnection(await board.bind(port, true), null)
      : new UDPDatagramConnection(await board.bind(0, false), `datagram://${host}:${port}`),
  );
}

registerProtocol('http', openWeb);
registerProtocol('https', openWeb);
registerProtocol('socket', openSocket);
registerProtocol('ssl', openSecureSocket);
registerProtocol('datagram', openDatagrams);
