import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { NetworkError } from '../../device/network/errors.ts';
import { LOOPBACK, MAX_HELD_BYTES, WINDOW_BYTES } from '../../device/network/limits.ts';
import type { RelayFrame } from '../../device/network/relay-protocol.ts';
import { failureOf } from './failures.ts';
import { findObjection, type Credentials } from './gatekeeper.ts';
import type { HostList } from './host-list.ts';
import { endpointOf, forwardRequest } from './http.ts';
import { PageLink } from './page-link.ts';
import { connectTcp, Listeners } from './tcp.ts';
import { DatagramPort } from './udp.ts';

const MAX_LINKS = 256;
/** The ports below belong to the system's own services. */
const FIRST_USER_PORT = 1024;

export interface RelayOptions extends Credentials {
  /** 0 lets the system choose. */
  readonly port: number;
  readonly hosts: HostList;
  /** Hears what the relay does and refuses. The text is partly an app's, and untrusted. */
  log(line: string): void;
}

export interface RunningRelay {
  /** What a page needs, token and all. */
  readonly address: string;
  readonly close: () => void;
}

export async function startRelay(options: RelayOptions): Promise<RunningRelay> {
  const pages = new WebSocketServer({ noServer: true, maxPayload: MAX_HELD_BYTES + WINDOW_BYTES });
  const listeners = new Listeners();
  const server = createServer((_, response) => {
    response.writeHead(426).end('This is a relay for midlet-gl, and speaks WebSocket only.\n');
  });
  server.maxConnections = MAX_LINKS;
  server.on('upgrade', (request, socket, head) => {
    const objection = findObjection(request, options);
    if (objection === undefined) {
      pages.handleUpgrade(request, socket, head, (page) => {
        serve(new PageLink(page), options, listeners);
      });
      return;
    }
    options.log(`Refused ${objection}.`);
    socket.on('error', () => {});
    socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
  });

  await once(server.listen(options.port, LOOPBACK), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    address: `ws://${LOOPBACK}:${port}/${options.token}`,
    close() {
      for (const page of pages.clients) page.terminate();
      server.close();
    },
  };
}

function serve(link: PageLink, options: RelayOptions, listeners: Listeners): void {
  link.onFrame = (order) => {
    link.onFrame = () => {};
    obey(order, link, options, listeners).catch((error: unknown) => {
      const failure = failureOf(error, placeOf(order));
      options.log(failure.message);
      link.send(failure);
      link.close();
    });
  };
}

async function obey(
  order: RelayFrame,
  link: PageLink,
  options: RelayOptions,
  listeners: Listeners,
): Promise<void> {
  switch (order.type) {
    case 'connect':
      await connectTcp(link, options.hosts, order.remote, order.isSecure);
      return options.log(`Connected to ${placeOf(order)}.`);
    case 'request':
      await forwardRequest(link, options.hosts, order);
      return options.log(`Passed a ${order.method} to ${placeOf(order)}.`);
    case 'listen': {
      const port = await listeners.listen(link, checkedPort(order.port));
      return options.log(`An app listens on ${LOOPBACK}:${port} (TCP).`);
    }
    case 'accept':
      return listeners.accept(link, order.ticket);
    case 'bind': {
      const datagrams = new DatagramPort(link, options.hosts, order.isServer);
      const port = await datagrams.bind(checkedPort(order.port));
      if (order.isServer) options.log(`An app listens on ${LOOPBACK}:${port} (UDP).`);
      return;
    }
    default:
      throw new NetworkError('failed', 'The relay does not know this order.');
  }
}

/** Node would take a string for the path of a socket file. */
function checkedPort(port: number): number {
  if (Number.isInteger(port) && (port === 0 || port >= FIRST_USER_PORT)) return port;
  throw new NetworkError(
    'failed',
    `The relay opens ports from ${FIRST_USER_PORT} up, not ${port}.`,
  );
}

/** Never throws, however wrong the order is. */
function placeOf(order: RelayFrame): string {
  try {
    if (order.type === 'listen' || order.type === 'bind') return `Port ${order.port}`;
    if (order.type !== 'connect' && order.type !== 'request') return 'The connection';
    const { host, port } = order.type === 'connect' ? order.remote : endpointOf(order.url);
    return `${host}:${port}`;
  } catch {
    return 'The order';
  }
}
