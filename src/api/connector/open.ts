// What `Connector` does. A result is a promise only if the protocol had to wait for it.
import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { DataInputStream } from '../io/data-input-stream.ts';
import { DataOutputStream } from '../io/data-output-stream.ts';
import type { InputStream } from '../io/input-stream.ts';
import type { OutputStream } from '../io/output-stream.ts';
import { andThen, type Awaitable } from './awaitable.ts';
import type { Connection, StreamConnection } from './connections.ts';
import { ConnectionNotFoundException } from './exceptions.ts';
import {
  findLoader,
  findProtocol,
  READ,
  READ_WRITE,
  registerLoader,
  registerProtocol,
  WRITE,
} from './protocols.ts';
import { ResourceConnection } from './resource-connection.ts';

const SCHEME = /^([a-z][a-z0-9+.-]*):/i;

registerProtocol('resource', (request) => new ResourceConnection(request));
// A TypeScript app may import none of these, and a jar may only pass a URL to another API.
registerLoader(
  ['http', 'https', 'socket', 'ssl', 'datagram'],
  () => import('../network/protocols.ts'),
);
registerLoader(['sms', 'mms', 'cbs'], () => import('../messaging/protocols.ts'));

export function openConnection(
  url: string | null,
  mode = READ_WRITE,
  timeouts = false,
): Awaitable<Connection> {
  const scheme = SCHEME.exec(url ?? '')?.[1]?.toLowerCase();
  if (url === null || scheme === undefined) {
    throw new IllegalArgumentException(`The URL has no protocol: ${url}`);
  }
  if (mode !== READ && mode !== WRITE && mode !== READ_WRITE) {
    throw new IllegalArgumentException(`There is no access mode ${mode}.`);
  }

  const handler = findProtocol(scheme);
  if (handler !== undefined) {
    return handler({ url, scheme, target: url.slice(scheme.length + 1), mode, timeouts });
  }
  const load = findLoader(scheme);
  const unsupported = new ConnectionNotFoundException(`The protocol is not supported: ${scheme}`);
  if (load === undefined) throw unsupported;
  const loading = currentDevice().loop.hold(load());
  return loading.then(
    () => openConnection(url, mode, timeouts),
    () => Promise.reject(unsupported),
  );
}

export function openInputStream(url: string): Awaitable<InputStream> {
  return openStream(url, READ, (connection) => connection.openInputStream?.());
}

export function openOutputStream(url: string): Awaitable<OutputStream> {
  return openStream(url, WRITE, (connection) => connection.openOutputStream?.());
}

export function openDataInputStream(url: string): Awaitable<DataInputStream> {
  return andThen(openInputStream(url), (stream) => new DataInputStream(stream));
}

export function openDataOutputStream(url: string): Awaitable<DataOutputStream> {
  return andThen(openOutputStream(url), (stream) => new DataOutputStream(stream));
}

/** The app never sees the connection, so it is closed here and lasts as long as its stream. */
function openStream<Stream>(
  url: string,
  mode: number,
  open: (connection: Partial<StreamConnection>) => Awaitable<Stream> | undefined,
): Awaitable<Stream> {
  return andThen(openConnection(url, mode), (connection) => {
    let stream: Awaitable<Stream> | undefined;
    try {
      stream = open(connection);
    } finally {
      if (!(stream instanceof Promise)) connection.close();
    }
    if (stream === undefined) throw new IllegalArgumentException(`${url} has no such stream.`);
    return stream instanceof Promise ? stream.finally(() => connection.close()) : stream;
  });
}
