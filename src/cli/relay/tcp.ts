import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { connect as connectSecurely } from 'node:tls';
import { NetworkError } from '../../device/network/errors.ts';
import { CONNECT_TIMEOUT_MS, LOOPBACK, MAX_WAITING } from '../../device/network/limits.ts';
import type { Endpoint } from '../../device/ports/network.ts';
import { timeoutError } from './failures.ts';
import type { HostList } from './host-list.ts';
import type { PageLink } from './page-link.ts';
import { securityOf, tlsOptionsFor } from './security.ts';

export async function connectTcp(
  link: PageLink,
  hosts: HostList,
  remote: Endpoint,
  isSecure: boolean,
): Promise<void> {
  const options = { host: await hosts.resolve(remote), port: remote.port, allowHalfOpen: true };
  const socket = isSecure
    ? connectSecurely({ ...options, ...tlsOptionsFor(remote.host) })
    : connect(options);
  const timer = setTimeout(() => socket.destroy(timeoutError()), CONNECT_TIMEOUT_MS);
  await once(socket, isSecure ? 'secureConnect' : 'connect').finally(() => clearTimeout(timer));
  handOver(link, socket);
}

/** The relay's listening ports, and the callers at them whom a page has yet to pick up. */
export class Listeners {
  private readonly callers = new Map<string, Socket>();

  /** Gives the port. */
  async listen(link: PageLink, wanted: number): Promise<number> {
    const server = createServer({ allowHalfOpen: true, pauseOnConnect: true }, (socket) => {
      link.send({ type: 'caller', ticket: this.keep(socket) });
    });
    server.maxConnections = MAX_WAITING;
    await once(server.listen(wanted, LOOPBACK), 'listening');
    const { port } = server.address() as AddressInfo;
    server.on('error', () => link.close());
    link.whenClosed(() => server.close());
    link.send({ type: 'bound', port });
    return port;
  }

  accept(link: PageLink, ticket: string): void {
    const socket = this.callers.get(ticket);
    this.callers.delete(ticket);
    if (socket === undefined || socket.destroyed) {
      throw new NetworkError('failed', 'The caller has hung up.');
    }
    handOver(link, socket);
  }

  private keep(socket: Socket): string {
    const ticket = randomUUID();
    this.callers.set(ticket, socket);
    socket.on('error', () => socket.destroy());
    setTimeout(() => this.callers.delete(ticket) && socket.destroy(), CONNECT_TIMEOUT_MS).unref();
    return ticket;
  }
}

function handOver(link: PageLink, socket: Socket): void {
  const local = { host: socket.localAddress ?? LOOPBACK, port: socket.localPort ?? 0 };
  const remote = { host: socket.remoteAddress ?? LOOPBACK, port: socket.remotePort ?? 0 };
  link.send({ type: 'socket', local, remote, security: securityOf(socket) });
  socket.setNoDelay(true);
  link.carry(socket, socket, `${remote.host}:${remote.port}`);
  socket.resume();
}
