import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { LOOPBACK, MAX_WAITING } from '../../device/network/limits.ts';
import type { Endpoint, Packet } from '../../device/ports/network.ts';
import { failureOf } from './failures.ts';
import type { HostList } from './host-list.ts';
import type { PageLink } from './page-link.ts';

function nameOf({ host, port }: Endpoint): string {
  return `${host}:${port}`;
}

/**
 * An app's datagram port. On loopback, a server hears from anyone and may answer them. Listed hosts
 * elsewhere are written to from a second socket, which hears only from those that it wrote to.
 */
export class DatagramPort {
  private readonly link: PageLink;
  private readonly hosts: HostList;
  private readonly isServer: boolean;
  /** The latest of those that it has heard from or written to. */
  private readonly peers = new Set<string>();
  private readonly inner: Socket;
  private outer: Socket | undefined;
  private sending = Promise.resolve();

  constructor(link: PageLink, hosts: HostList, isServer: boolean) {
    this.link = link;
    this.hosts = hosts;
    this.isServer = isServer;
    this.inner = this.createSocket();
  }

  /** Gives the port. */
  async bind(wanted: number): Promise<number> {
    await once(this.inner.bind(wanted, LOOPBACK), 'listening');
    const { port } = this.inner.address();
    this.link.onFrame = (frame) => {
      if (frame.type !== 'packet') return;
      const place = nameOf(frame.remote);
      this.sending = this.sending
        .then(() => this.send(frame))
        .then(
          () => this.link.send({ type: 'sent' }),
          (error: unknown) => this.link.send(failureOf(error, place)),
        );
    };
    this.link.send({ type: 'bound', port });
    return port;
  }

  private createSocket(): Socket {
    const socket = createSocket('udp4');
    // A failure to bind or to send also reaches whoever waits for it.
    socket.on('error', () => {});
    socket.on('message', (bytes, { address, port }) => {
      const remote = { host: address, port };
      if (this.isServer && socket === this.inner) this.notePeer(remote);
      // What a slow page has no room for is lost, as a network would lose it.
      if (!this.peers.has(nameOf(remote)) || this.link.isBusy) return;
      this.link.send({ type: 'packet', remote, bytes });
    });
    this.link.whenClosed(() => socket.close());
    return socket;
  }

  private async send({ remote, bytes }: Packet): Promise<void> {
    const host = this.peers.has(nameOf(remote)) ? remote.host : await this.hosts.resolve(remote);
    const socket = host.startsWith('127.') ? this.inner : (this.outer ??= this.createSocket());
    this.notePeer({ host, port: remote.port });
    await new Promise<void>((resolve, reject) => {
      socket.send(bytes, remote.port, host, (error) => (error ? reject(error) : resolve()));
    });
  }

  private notePeer(peer: Endpoint): void {
    const name = nameOf(peer);
    this.peers.delete(name);
    this.peers.add(name);
    const [oldest = ''] = this.peers;
    if (this.peers.size > MAX_WAITING) this.peers.delete(oldest);
  }
}
