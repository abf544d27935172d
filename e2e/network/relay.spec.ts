import { execFile, spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { createServer as createTcpServer } from 'node:net';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { CLI, midletGl } from '../support/cli.ts';
import { consoleJar, test as base } from './phones.ts';
import { answer } from './web-server.ts';

const run = promisify(execFile);

const test = base.extend<{ startRelay: (ports: number[], trusted?: string) => Promise<string> }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
  startRelay: async ({}, use) => {
    const ending = new AbortController();
    await use(async (ports, trusted) => {
      const hosts = ports.flatMap((port) => ['--host', `localhost:${port}`]);
      const env = { ...process.env, NODE_EXTRA_CA_CERTS: trusted };
      const relay = spawn(process.execPath, [CLI, 'relay', ...hosts], { env });
      ending.signal.addEventListener('abort', () => relay.kill());
      return /ws:\S+/.exec(String(await once(relay.stdout, 'data')))![0];
    });
    ending.abort();
  },
});

const portIn = ([line]: string[]) => Number(line!.split(' ')[1]);

async function makeCertificate(name: string) {
  const [key, cert] = ['key', 'pem'].map((ending) => test.info().outputPath(`${name}.${ending}`));
  const kind = '-x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -sha256 -days 2';
  const names =
    '-set_serial 0x1234 -subj /O=Test/CN=localhost -addext subjectAltName=DNS:localhost';
  await run('openssl', [...`req ${kind} ${names}`.split(' '), '-keyout', key!, '-out', cert!]);
  return { path: cert!, key: readFileSync(key!), cert: readFileSync(cert!) };
}

test('curl and a UDP client talk to a MIDlet’s server sockets', async ({ openTab, startRelay }) => {
  const tab = await openTab();
  await tab.play(['pong datagram://', 'serve socket://'], { relay: await startRelay([]) });
  await tab.press('Allow');

  const client = createSocket('udp4').unref();
  const reply = once(client, 'message');
  client.send('knock', portIn(await tab.says(/^listening \d+$/)), '127.0.0.1');
  expect(String((await reply)[0])).toBe('knock');
  client.close();
  await tab.says('datagram knock');

  const url = `http://127.0.0.1:${portIn(await tab.says(/^listening \d+$/))}/hello`;
  const { stdout } = await run('curl', ['--silent', '--noproxy', '*', '--max-time', '20', url]);
  expect(stdout).toBe('You said GET /hello HTTP/1.1');
});

test('a MIDlet reaches listed hosts by TCP, TLS and HTTP without CORS, and no others', async ({
  openTab,
  startRelay,
  listen,
}) => {
  const [trusted, stranger] = [await makeCertificate('trusted'), await makeCertificate('stranger')];
  const web = await listen(createServer(answer));
  const secure = await listen(createSecureServer(trusted, answer));
  const forged = await listen(createSecureServer(stranger, answer));
  const echo = await listen(createTcpServer((socket) => socket.pipe(socket)));
  const unlisted = await listen(createServer(answer));
  const relay = await startRelay([web, secure, forged, echo], trusted.path);

  const tab = await openTab();
  await tab.play(
    [
      `call socket://localhost:${echo} hello`,
      `post http://localhost:${web}/private +body`,
      `get http://127.0.0.1:${web}/moved`,
      `get https://localhost:${secure}/private`,
      `call ssl://localhost:${secure} nonsense`,
      `call ssl://127.0.0.1:${secure} nonsense`,
      `get https://localhost:${forged}/`,
      `call socket://127.0.0.1:${unlisted} hello`,
      `get http://127.0.0.1:${unlisted}/open`,
    ],
    { relay },
  );
  await tab.press('Allow');
  const security = 'TLS 3.4 O=Test;CN=localhost v3 SHA256withECDSA 12:34 2';
  await tab.says(
    'answered hello',
    '200 18 null POST /private+body',
    '302 0 null ',
    '200 12 null GET /private',
    security,
    'answered HTTP/1.1 400 Bad Request',
    security,
    'certificate fault 7',
    /^certificate fault (8|14)$/,
    /ConnectionNotFoundException: .* is not among the relay's hosts/,
    '200 9 null GET /open',
  );

  await tab.play([`call socket://localhost:${echo} hello`], { relay: `${relay}wrong` });
  await tab.says(
    /ConnectionNotFoundException: The relay at .* refuses this page’s origin or token/,
  );
});

test('run goes through a relay', async ({ startRelay, listen }) => {
  const web = await listen(createServer(answer));
  const jar = test.info().outputPath('console.jar');
  writeFileSync(jar, consoleJar([`get http://127.0.0.1:${web}/private`, 'exit now']));
  const options = ['--allow', 'network', '--relay', await startRelay([web])];
  expect((await midletGl('run', jar, ...options)).stdout).toBe('200 12 null GET /private\n');
});
