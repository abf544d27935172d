import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { RelayClient } from '../../browser/network/relay-client.ts';
import { WINDOW_BYTES } from '../../device/network/limits.ts';
import { RELAY_PROTOCOL } from '../../device/network/relay-protocol.ts';
import { parseRelayOptions } from './command.ts';
import { HostList } from './host-list.ts';
import { startRelay } from './server.ts';

const host = '127.0.0.1';
const origin = 'http://localhost:5173';
/** Far more than the system's buffers on loopback hold. */
const FLOOD_BYTES = 48 * 1024 * 1024;

vi.stubGlobal(
  'WebSocket',
  class extends WebSocket {
    constructor(address, protocol) {
      super(address, protocol, { origin });
      this.on('error', () => {});
    }
  },
);

async function relayWith(...args) {
  const log = [];
  const relay = await startRelay({ ...parseRelayOptions(args), log: (line) => log.push(line) });
  onTestFinished(() => relay.close());
  return { ...relay, log, client: new RelayClient(relay.address) };
}

async function listen(onSocket) {
  const server = createServer((socket) => onSocket(socket.on('error', () => {})));
  onTestFinished(() => void server.close());
  await once(server.listen(0, host), 'listening');
  return server.address().port;
}

async function bindUdp() {
  const socket = createSocket('udp4');
  onTestFinished(() => void socket.close());
  await once(socket.bind(0, host), 'listening');
  return socket;
}

function isLetIn(address, pageOrigin) {
  const socket = new WebSocket(address, RELAY_PROTOCOL, { origin: pageOrigin });
  return once(socket, 'open').then(
    () => true,
    () => false,
  );
}

const when = (stream, isReady) => new Promise((resolve) => stream.when(isReady, resolve));

describe('the relay', () => {
  it('lets in pages on this computer that have its token', async () => {
    const { address, log } = await relayWith();
    expect(address).toMatch(/^ws:\/\/127\.0\.0\.1:\d+\/[\w-]{24}$/);
    const origins = [origin, 'https://a.example', 'http://localhost.a.example', 'null', undefined];
    const admitted = await Promise.all(origins.map((other) => isLetIn(address, other)));
    expect(admitted).toEqual([true, false, false, false, false]);
    expect(await isLetIn(address.slice(0, -1), origin)).toBe(false);
    expect(log.at(-1)).toContain('the token is wrong');
  });

  it('lets in only the origins that are named, if any are', async () => {
    const { address } = await relayWith('--origin', 'https://a.example/play/');
    expect(await isLetIn(address, 'https://a.example')).toBe(true);
    expect(await isLetIn(address, origin)).toBe(false);
  });

  it('reaches no port that is not listed, by TCP, HTTP or UDP', async () => {
    const onSocket = vi.fn();
    const [listed, port] = [await listen(() => {}), await listen(onSocket)];
    const { client } = await relayWith('--host', `${host}:${listed}`);
    const bytes = new Uint8Array(0);
    const binding = await client.bind(0, false, () => {});
    const attempts = [
      () => client.connect({ host, port }, false),
      () => client.request({ url: `http://${host}:${port}/`, method: 'GET', headers: [], bytes }),
      async () => binding.send({ remote: { host, port: (await bindUdp()).address().port }, bytes }),
    ];
    for (const attempt of attempts)
      await expect(attempt()).rejects.toHaveProperty('kind', 'unlisted');
    expect(onSocket).not.toHaveBeenCalled();
  });

  it('passes a UDP client only the datagrams of those that it wrote to', async () => {
    const [peer, stranger] = [await bindUdp(), await bindUdp()];
    const remote = { host, port: peer.address().port };
    const { client } = await relayWith('--host', `${host}:${remote.port}`);
    const heard = [];
    const binding = await client.bind(0, false, (packet) => heard.push(packet));
    await new Promise((resolve) => stranger.send('x', binding.port, host, resolve));
    peer.on('message', (bytes, from) => peer.send(bytes, from.port, host));
    await binding.send({ remote, bytes: Uint8Array.of(7) });
    await vi.waitUntil(() => heard.length > 0, 10_000);
    expect(heard).toMatchObject([{ remote, bytes: Uint8Array.of(7) }]);
  });

  it('names a port that is in use', async () => {
    const { client } = await relayWith();
    await expect(client.listen(await listen(() => {}), () => {})).rejects.toThrow(/is in use/);
  });

  it('holds up a peer until the page reads, and then loses nothing', async () => {
    let peer;
    const port = await listen((socket) => (peer = socket).end(Buffer.alloc(FLOOD_BYTES)));
    const { client } = await relayWith('--host', `${host}:${port}`);
    const { stream } = await client.connect({ host, port }, false);
    await when(stream, () => stream.available === WINDOW_BYTES);
    await sleep(200);
    expect([stream.available, peer.writableFinished]).toEqual([WINDOW_BYTES, false]);

    let count = 0;
    while (stream.available > 0 || !stream.hasEnded) {
      count += stream.read(Infinity).length;
      await when(stream, () => stream.available > 0 || stream.hasEnded);
    }
    expect([count, stream.failure]).toEqual([FLOOD_BYTES, undefined]);
  });

  it('holds up the page until the peer reads, and then loses nothing', async () => {
    let peer;
    const port = await listen((socket) => (peer = socket));
    const { client } = await relayWith('--host', `${host}:${port}`);
    const { stream } = await client.connect({ host, port }, false);
    stream.write(new Uint8Array(FLOOD_BYTES));
    stream.close();
    let unsent;
    do {
      unsent = stream.unsent;
      await sleep(100);
    } while (stream.unsent < unsent);
    expect(unsent).toBeGreaterThan(FLOOD_BYTES / 2);

    let count = 0;
    peer.on('data', (bytes) => (count += bytes.length));
    await once(peer, 'end');
    expect(count).toBe(FLOOD_BYTES);
  });

  it('tells the app when it stops', async () => {
    const port = await listen(() => {});
    const { client, close } = await relayWith('--host', `${host}:${port}`);
    const { stream } = await client.connect({ host, port }, false);
    close();
    await when(stream, () => stream.isClosed);
    expect(stream.failure).toMatch(/The relay at .* has stopped/);
    await expect(client.connect({ host, port }, false)).rejects.toThrow(/is not running/);
  });

  it('drops a page that talks nonsense, and carries on', async () => {
    const { address } = await relayWith();
    for (const nonsense of ['no JSON', 'null\n', '{"type":"connect"}\n']) {
      const page = new WebSocket(address, RELAY_PROTOCOL, { origin });
      await once(page, 'open');
      page.send(nonsense);
      await once(page, 'close');
    }
    expect(await isLetIn(address, origin)).toBe(true);
  });
});

// These only ask the list, with a resolver of the test's own. Nothing is looked up or contacted.
describe('the host list', () => {
  it('does not look up a name that is not on it', async () => {
    const resolver = vi.fn(async () => '203.0.113.1');
    const hosts = new HostList(['Game.example', 'chat.example:5222'], resolver);
    expect(await hosts.resolve({ host: 'game.example', port: 1 })).toBe('203.0.113.1');
    for (const name of ['chat.example', 'a.game.example', 'chat.example:5222']) {
      await expect(hosts.resolve({ host: name, port: 80 })).rejects.toThrow(/not among/);
    }
    expect(resolver).toHaveBeenCalledOnce();
  });

  it('follows a name to a private address only if that is listed too', async () => {
    const resolve = (...entries) =>
      new HostList(entries, async () => host).resolve({ host: 'game.example', port: 80 });
    await expect(resolve('game.example')).rejects.toThrow(/private address/);
    expect(await resolve('game.example', 'localhost:80')).toBe(host);
  });
});

describe('the options', () => {
  it.each([
    [['--host', 'http://a.example/'], /--host takes a name/],
    [['--host', '*'], /--host takes a name/],
    [['--origin', 'a.example'], /--origin takes a site/],
    [['--token', 'short'], /--token must be 16/],
    [['--port', '70000'], /--port must be/],
    [['a.example'], /--host a.example/],
  ])('of relay refuse %j', (args, cause) => {
    expect(() => parseRelayOptions(args)).toThrow(cause);
  });
});
